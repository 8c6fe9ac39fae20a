// A call is plain data, so that a release and today's code can each make it, and a failure can print it:
// `{entry, config, input, env, files, layer, stdin, answer, hasAfter}`.
// Its outcome is what it gave, `{refused}` with a code, or `{crashed}`.
import {createRequire} from 'node:module';
import path from 'node:path';
import {folderWith} from '../../support/project';

/** The package as a project in that folder gets it. */
export function libraryIn(folder) {
  const load = createRequire(path.join(folder, 'package.json'));
  return {factory: load('optwright'), ...load('optwright/cli')};
}

/** Without an edition, `parse` drops two words, as `process.argv` has them. */
export const asArgv = ({edition}, words) => (edition === 2 ? words : ['node', 'app', ...words]);

const NO_FILES = {};
const folders = new WeakMap();

function folderOf(files = NO_FILES) {
  if (!folders.has(files)) folders.set(files, folderWith({...files, 'work/.keep': ''}));
  return folders.get(files);
}

/** The program runs in the folder `work`, beside `home`. In `search`, `<root>` is the folder that holds both. */
function programOf({config, input, env, files, stdin = '', answer}) {
  const root = folderOf(files);
  const search = config.configFile?.search;
  const placed = Array.isArray(search) && {
    configFile: {...config.configFile, search: search.map((name) => name.replace('<root>', root))},
  };
  const seen = {stdout: '', status: undefined};
  const io = {
    argv: ['node', path.join(root, 'app.js'), ...input],
    env: {HOME: path.join(root, 'home'), ...env},
    cwd: path.join(root, 'work'),
    stdin,
    // A refused answer is not given again.
    ...(answer && {ask: ({problem}) => (problem ? undefined : answer)}),
    stdout: {write: (text) => (seen.stdout += text)},
    stderr: {write: () => true},
    exit: (status) => void (seen.status = status),
  };
  return {config: {...config, ...placed}, io, seen};
}

function refusal({name, code, message}) {
  if (name !== 'ParseError' && name !== 'DefinitionError') return {crashed: `${name}: ${message}`};
  return {refused: code ?? name, because: message};
}

// Warnings, and the wording of what a program prints, are free to improve.
function fromResult({ok, value, sources, requested, errors}) {
  if (requested) return {requested};
  if (!ok) return refusal(errors[0]);
  // `sources` is for looking keys up, and has no order.
  return {value, sources: Object.fromEntries(Object.entries(sources).sort(([one], [other]) => (one < other ? -1 : 1)))};
}

function fromProgram(value, {status, stdout}, input) {
  if (status) return {refused: `status ${status}`};
  if (status === undefined) return {value};
  return input.join() === '--version' ? {printed: stdout} : {answered: stdout !== ''};
}

/** Gives each level hooks that note their calls, and puts each command behind `load`. */
function withActions(level, calls, hooks) {
  const note = (hook) => (args) => void calls.push([hook, level.command, {...args}]);
  const commands = level.commands?.map((each) => {
    if (each.heading) return each;
    const {command, alias, hidden, description, ...rest} = withActions(each, calls, hooks);
    return {command, alias, hidden, description, load: async () => ({default: rest})};
  });
  return {...level, ...(commands && {commands}), ...Object.fromEntries(hooks.map((hook) => [hook, note(hook)]))};
}

const ENTRIES = {
  parse: ({factory}, {config, input}) => ({value: factory(config).parse(input)}),
  safeParse: ({factory}, {config, input, env, layer}) =>
    fromResult(factory(config).safeParse(input, {slice: 0, env, config: layer})),
  stringify: ({factory}, {config, input}) => ({words: factory(config).stringify(input)}),
  generateHelp: ({factory}, {config, input}) => ({help: factory(config).generateHelp(input)}),
  generateHelpForOption: ({factory}, {config, input}) => ({help: factory(config).generateHelpForOption(...input)}),
  resolve({resolve}, call) {
    const {config, io} = programOf(call);
    return fromResult(resolve(config, io));
  },
  run({run}, call) {
    const {config, io, seen} = programOf(call);
    return fromProgram(run(config, io), seen, call.input);
  },
  async main({main}, call) {
    const {config, io, seen} = programOf(call);
    const calls = [];
    const hooks = ['before', 'action', ...(call.hasAfter ? ['after'] : [])];
    const outcome = fromProgram(await main(withActions(config, calls, hooks), io), seen, call.input);
    return outcome.refused ? outcome : {...outcome, calls};
  },
};

export async function outcomeOf(library, call) {
  try {
    return await ENTRIES[call.entry](library, call);
  } catch (error) {
    return refusal(error);
  }
}

/** The config file that `--show-config` writes for the call. */
export function shownConfig({run}, call) {
  const {config, io, seen} = programOf({...call, input: ['--show-config', ...call.input]});
  try {
    run(config, io);
  } catch (error) {
    // `resolve` takes a config with `prompt`, and `run` does not.
    if (error.name !== 'DefinitionError') throw error;
  }
  return seen.status === 0 ? seen.stdout : undefined;
}
