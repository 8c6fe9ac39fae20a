// Seeded calls: for each config, what a user might type, set and write in files. They keep clear of the corrections, as a
// correction that explained a whole seeded call could hide another difference in it. samples.ts has those inputs.
import {anyConfig, badTextOf, isList, isObject, textsOf, valuesOf} from './configs';
import {asArgv} from './calls';
import {oneIn, pick, several, shuffled, someOf} from './random';
import {isBefore} from './versions';

const STRAYS = ['--', '--', '--', 'file.txt', 'false', '-', '-7', '--zzz', '--zzz=1', '-z', 'build', ''];
const REQUESTS = [['--help'], ['-h'], ['--version'], ['--completion', 'bash'], ['--show-config']];

const optionsOf = (level) => level.options.filter(({option}) => option && !['config', 'dotenv'].includes(option));
const commandsOf = (path) => path.slice(1).map((level) => level.command);
const anyText = ({type, enum: choices}) =>
  oneIn(25)
    ? badTextOf(type)
    : pick(choices ? (Array.isArray(choices) ? choices : Object.keys(choices)) : textsOf(type));
const anyValue = (option) => (oneIn(3) || option.enum ? anyText(option) : pick(valuesOf(option.type)));
const anyName = ({option, formerly}) => (formerly && oneIn(2) ? pick([formerly].flat()) : option);
const positionalsWith = (key, level) => (level.positionals ?? []).filter((positional) => positional[key] && oneIn(2));
const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const quoted = (word) => (/^[^\s"']+$/.test(word) ? word : `'${word}'`);

/** The config, and the commands that are typed under it. */
function anyPath(level) {
  return level.commands && !oneIn(5)
    ? [level, ...anyPath(pick(level.commands.filter(({command}) => command)))]
    : [level];
}

function wordsFor(option) {
  const name = pick([anyName(option), option.aliases ?? option.alias ?? []].flat());
  const flag = name.length === 1 ? `-${name}` : `--${name}`;
  const text = anyText(option);
  if (name === 'NUM') return ['-5'];
  if (option.allowStdin && oneIn(2)) return [flag, '-'];
  if (option.count) return pick([[flag], [flag, flag], [`${flag}=2`]]);
  if (option.type === 'Boolean') return pick([[flag], [flag], [flag], [`--no-${name}`], [`${flag}=${text}`]]);
  if ('implicit' in option && oneIn(2)) return [flag];
  if (option.multi) return [flag, text, ...several(2, () => anyText(option))];
  if (option.dotted && oneIn(2)) return [`--${option.option}.x`, '7'];
  if (name.length === 1 && oneIn(4)) return [flag + text];
  return oneIn(2) ? [flag, text] : [`${flag}=${text}`];
}

/** Joins `-a` and `-b` into `-ab`. */
function clustered(words) {
  const at = words.findIndex((word, index) => /^-[a-z]$/.test(word) && /^-[a-z]/.test(words[index + 1]));
  return at < 0 ? words : words.toSpliced(at, 2, words[at] + words[at + 1].slice(1));
}

const endsOptionsEarly = (level) =>
  level.positionalAnywhere === false || level.options.some(({restPositional}) => restPositional);

function anyWords(path) {
  const words = path.flatMap((level, depth) => {
    const options = path.slice(0, depth + 1).flatMap(optionsOf);
    const given = options.length ? several(3, () => pick(options)) : [];
    const repeated = given.filter(({type}) => (isList(type) || isObject(type)) && oneIn(2));
    const groups = [...given, ...repeated, ...optionsOf(level).filter(({required}) => required)].map(wordsFor);
    if (oneIn(3)) groups.push(...several(2, () => [pick(STRAYS)]));
    const values = (level.positionals ?? []).flatMap((positional) => [
      ...(positional.afterDashes ? ['--'] : []),
      ...(isList(positional.type) ? several(3, () => anyText(positional)) : oneIn(6) ? [] : [anyText(positional)]),
    ]);
    const name = depth ? [oneIn(4) ? (level.alias ?? level.command) : level.command] : [];
    return [...name, ...(oneIn(2) ? [...shuffled(groups), values] : shuffled([...groups, values])).flat()];
  });
  const clear = path.some(endsOptionsEarly) ? words.filter((word) => word !== '--') : words;
  return oneIn(2) ? clustered(clear) : clear;
}

function anyVariables(path) {
  const variables = someOf(path.flatMap(optionsOf), 2).map((option) => {
    const prefixed = `APP_${anyName(option)
      .replace(/-|(?<=[a-z])(?=[A-Z])/g, '_')
      .toUpperCase()}`;
    const named = Array.isArray(option.env) ? pick(option.env) : option.env;
    const name = typeof named === 'string' ? named : prefixed;
    if (option.secret && oneIn(2)) return [`${name}_FILE`, 'secret.txt'];
    return option.dotted && oneIn(2) ? [`${name}_X`, '8'] : [name, anyText(option)];
  });
  for (const positional of positionalsWith('env', path.at(-1))) variables.push([positional.env, anyText(positional)]);
  return Object.fromEntries(variables);
}

function anySettings([level, ...below]) {
  const entries = someOf(optionsOf(level), 3).map((option) => {
    if (option.dotted && oneIn(3)) return [`${option.option}.x`, 9];
    return [oneIn(2) ? anyName(option) : camelCase(option.option), anyValue(option)];
  });
  for (const positional of positionalsWith('configFile', level)) entries.push([positional.name, anyText(positional)]);
  const shared = level.configFile?.shared;
  for (const option of below.flatMap(optionsOf)) {
    if (shared?.includes(option.option)) entries.push([option.option, anyValue(option)]);
  }
  if (below.length && oneIn(2)) entries.push([below[0].command, anySettings(below)]);
  if (!shared && oneIn(30)) entries.push(['zzz', 1]);
  return Object.fromEntries(entries);
}

const FILES = ['work/app.json', 'app.json', 'work/app.rc', 'package.json', 'home/.config/app/config.json'];

function anyEnvFile(path) {
  const lines = Object.entries(anyVariables(path)).map(([name, text]) =>
    pick([`${name}=${text}`, `${name}='${text}'`, `export ${name} = ${text} # why`]),
  );
  return `# A comment\n${lines.join(pick(['\n', '\r\n']))}\n`;
}

function anyProgramInput(path) {
  const [config] = path;
  const files = {'work/secret.txt': '1\n'};
  let input = anyWords(path);
  for (const name of config.configFile ? someOf(FILES, 3) : []) {
    files[name] = name === 'package.json' ? {name: 'other', app: anySettings(path)} : anySettings(path);
  }
  if (config.configFile?.option && oneIn(2)) {
    files['work/named.json'] = anySettings(path);
    input.unshift(`--config=${pick(['named.json', 'named.json', 'missing.json', ''])}`);
  }
  for (const name of config.envFile ? someOf(['.env', '.env.local', 'named.env']) : []) {
    files[`work/${name}`] = anyEnvFile(path);
  }
  if (config.envFile?.option && oneIn(2)) input.unshift(pick(['--dotenv=named.env', '--no-dotenv']));
  if (config.builtIns?.noInput && oneIn(2)) input.unshift('--no-input');
  if (config.argFiles && oneIn(2)) {
    const kept = pick([0, 0, 1, 2]);
    files['work/args'] = `# A comment\n${input
      .slice(kept)
      .map(quoted)
      .join(pick([' ', '\n', '\r\n']))}\n`;
    input = [...input.slice(0, kept), '@args'];
  }
  if (oneIn(10)) input = [...commandsOf(path), ...pick(REQUESTS)];
  return {input, files, env: anyVariables(path)};
}

export function* factoryCalls(version) {
  const config = anyConfig(version);
  const path = anyPath(config);
  yield {entry: 'parse', config, input: asArgv(config, anyWords(path))};
  yield {entry: 'parse', config, input: anyWords(path)};
  yield {entry: 'parse', config, input: anyWords(path).map(quoted).join(' ')};
  yield {entry: 'parse', config, input: anySettings([config])};
  const layer = oneIn(2) ? anySettings(path) : several(2, () => anySettings(path));
  yield {entry: 'safeParse', config, input: anyWords(path), env: anyVariables(path), layer};
}

export function* helpCalls(version) {
  const config = anyConfig(version);
  const path = anyPath(config);
  const command = path.length > 1 ? {command: commandsOf(path).join(' ')} : {};
  yield {entry: 'generateHelp', config, input: {...command, showHidden: oneIn(3), interpolate: {name: 'app'}}};
  for (const {option} of path.flatMap(optionsOf))
    yield {entry: 'generateHelpForOption', config, input: [option, command]};
}

export function* programCalls(version) {
  const config = anyConfig(version);
  const given = anyProgramInput(anyPath(config));
  if (!isBefore(version, '0.4.0')) given.stdin = pick(['1\n', 'abc', 'a,b\n', 'one\ntwo\n']);
  for (const entry of ['resolve', 'run', ...(version === '0.1.0' ? [] : ['main'])]) yield {entry, config, ...given};
  if (isBefore(version, '0.3.0')) return;
  yield {entry: 'main', config, ...given, hasAfter: true, answer: pick(['1', 'yes', 'abc'])};
  if (config.builtIns?.describe) yield {entry: 'resolve', config, input: ['--describe']};
  if (config.configFile?.option) {
    const stdin = JSON.stringify(anySettings([config]));
    yield {entry: 'run', config, ...given, input: ['--config=-', ...given.input], stdin};
    if (!isBefore(version, '0.4.0')) yield {entry: 'resolve', config, ...given, input: ['--no-config', ...given.input]};
  }
}
