import {defineCommand, ExitError, main, type ActionContext} from 'optwright/cli';

const output = {write: (text: string) => text.length};

export function greet(stdout: ActionContext['stdout'], name: string) {
  stdout.write(`Hello, ${name}`.slice(0, stdout.columns));
}

export function report({stderr, cwd, env}: Pick<ActionContext, 'stderr' | 'cwd' | 'env'>) {
  if (!env.HOME) throw new ExitError('no home', 3);
  stderr.write(cwd);
}

export const command = defineCommand({
  command: 'greet',
  positionals: [{name: 'name', required: true}],
  before: (_, context) => report(context),
  action: ({name}, {stdout}) => greet(stdout, name),
});

export const ended = main({commands: [command]}, {args: ['greet', 'Ann'], stdout: output});

greet(process.stdout, 'Ann');
greet(output, 'Ann');

export const whole: ActionContext = {sources: {}, env: {}, cwd: '/', stdout: process.stdout, stderr: process.stderr};
export const cast = {sources: {}, env: {}, cwd: '/', stdout: output, stderr: output} as ActionContext;
export const castPart = {stdout: {write: () => true}} as unknown as ActionContext;
export const recording = {stdout: {write: (text: string) => void text}, cwd: '/'} as ActionContext;
export const partial: Partial<ActionContext> = {cwd: '/', env: process.env};

export interface AppContext extends ActionContext {
  readonly log: (text: string) => void;
}
export const withLog = (context: ActionContext): AppContext => ({
  ...context,
  log: (text) => greet(context.stdout, text),
});

export interface ContextWithPhase extends ActionContext {
  readonly state: 'starting' | 'running';
}
