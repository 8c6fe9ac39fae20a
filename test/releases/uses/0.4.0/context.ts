import {PassThrough, Readable} from 'node:stream';
import {defineCommand, defineConfig, defineOptions, type ActionContext} from 'optwright/cli';

export const program = defineConfig({edition: 2, typeAliases: {Server: '{host: String, port: Port}'}});
export const changing = defineOptions([{option: 'yes', type: 'Boolean', formerly: 'force'}]);
export const remote = defineOptions(program, [{option: 'to', type: 'Server', required: true}]);

export const ask = (confirm: ActionContext['confirm']): Promise<void> => confirm('Go on?', {flag: 'yes'});

export const prune = defineCommand(program, {
  command: 'prune',
  positionals: [{name: 'note', allowStdin: true, env: 'NOTE', configFile: true}],
  options: [...changing, ...remote],
  async action({to, yes, note}, {confirm}) {
    const seen: [number, boolean | undefined, string | undefined] = [to.port, yes, note];
    await ask(confirm);
    return seen;
  },
});

const streams = {stdin: Readable.from(['a']), stdout: new PassThrough(), stderr: new PassThrough()};
const rest = {sources: {}, env: {}, cwd: '/', help: () => '', state: {}, signal: new AbortController().signal};

export const cast = {...streams, ...rest} as unknown as ActionContext;
export const some: Pick<ActionContext, 'confirm'> = {confirm: async (question, {flag}) => void [question, flag]};
