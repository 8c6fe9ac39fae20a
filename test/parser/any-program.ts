// What holds for every program, in both editions.
import {expect} from 'chai';
import fc from 'fast-check';
import {inspect} from 'node:util';
import optwright, {DefinitionError} from 'optwright';
import {main} from 'optwright/cli';
import {toJsonSchema, toMan, toMarkdown} from 'optwright/generate';
import {KEYS} from '../../src/model/keys/table';
import {anyProgram, argsOf, levelsOf, programOfEdition, withActions} from '../support/any-program';
import {addFiles, folderWith} from '../support/project';
import {holds, holdsAsync, withoutUndefined} from '../support/property';

const show = (...values) => inspect(values, {depth: 6, breakLength: Infinity});

/** The parser, where the config has no mistake. */
function parserFor(config) {
  try {
    return optwright(config);
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    return fc.pre(false);
  }
}

/** No setting lifts the requirements as `--no-help` does, or as a part of an object that is dropped for being incomplete. */
const liftsOnlyIfTyped = ({overrideRequired, type}) => overrideRequired && /Boolean|\{k:/.test(type);
/** Once `overrideRequired` is given, an incomplete object is left out of the result, though it may have met a rule. */
const dropsObject = ({uses}, value) =>
  uses.some(({option: {option, key = option, type}}) => type.startsWith('{k:') && !(key in value));
const hasAction = (levels) => !levels.at(-1).commands;

/** What `main` hands to the action, and what it prints. */
async function runMain(config, args, io) {
  const seen = {value: undefined, stdout: '', stderr: '', status: undefined};
  const stream = (name) => ({write: (text) => (seen[name] += text)});
  const action = (value) => void (seen.value = value);
  const exit = (status) => (seen.status = status);
  await main(withActions(config, action), {args, stdout: stream('stdout'), stderr: stream('stderr'), exit, ...io});
  return seen;
}

describe('any program', () => {
  it('may have any key of a definition', () => {
    const seen = Object.fromEntries(Object.keys(KEYS).map((part) => [part, new Set()]));
    const note = (part, definition) => Object.keys(definition ?? {}).forEach((key) => seen[part].add(key));
    function visit(part, scope) {
      note(part, scope);
      for (const item of scope.options ?? []) note(item.heading ? 'heading' : 'option', item);
      for (const positional of scope.positionals ?? []) note('positional', positional);
      for (const item of scope.commands ?? []) visit(item.heading ? 'heading' : 'command', item);
    }
    for (const {config} of fc.sample(anyProgram, {numRuns: 400, seed: 1})) {
      for (const whole of [config, withActions(config, () => {})]) visit('config', whole);
      for (const part of ['helpStyle', 'configFile', 'envFile', 'profiles', 'builtIns']) note(part, config[part]);
      note('builtIn', config.builtIns.help);
    }
    const missing = Object.entries(KEYS).flatMap(([part, rows]) =>
      Object.keys(rows).flatMap((key) => (seen[part].has(key) ? [] : `${part}.${key}`)),
    );
    expect(missing).to.deep.equal([]);
  });

  it('reads the words of stringify as the same result', () => {
    let parsed = 0;
    holds(500, anyProgram, ({config, path, lines}) => {
      const parser = parserFor(config);
      for (const line of lines) {
        const {ok, value} = parser.safeParse(argsOf(path, line), {slice: 0});
        if (!ok || dropsObject(line, value)) continue;
        parsed++;
        let words;
        const context = () => show(argsOf(path, line), value, words);
        expect(() => (words = parser.stringify(value)), context()).not.to.throw();
        expect(parser.parse(words, {slice: 0}), context()).to.deep.equal(value);
      }
    });
    expect(parsed, 'lines that parse').to.be.above(700);
  });

  it('reads the output of --show-config as the same result', async () => {
    const cwd = folderWith();
    let compared = 0;
    await holdsAsync(120, anyProgram, async ({config, path, lines}) => {
      parserFor({strict: true, ...config});
      const levels = levelsOf(config, path);
      fc.pre(hasAction(levels) && levels.every(({configFile}) => configFile !== false));
      for (const line of lines) {
        const uses = line.uses.filter(({option}) => !option.restPositional && !liftsOnlyIfTyped(option));
        // A file holds no positional and no secret, so those are typed both times, where no option can take them.
        const words = line.words.length ? ['--', ...line.words] : [];
        const isTypedAgain = ({secret, configFile}) => secret || configFile === false;
        const options = levels.flatMap((level) => level.options ?? []);
        const env = options.some((option) => isTypedAgain(option) || liftsOnlyIfTyped(option)) ? {} : line.env;
        addFiles(cwd, {'app.json': ''});
        const before = await runMain(config, argsOf(path, {uses, words}), {cwd, env});
        if (!before.value || before.value._unknown?.length || before.value._?.length > line.words.length) continue;
        if (dropsObject({uses}, before.value)) continue;
        const shown = await runMain(config, argsOf([...path, '--show-config'], {uses, words}), {cwd, env});
        addFiles(cwd, {'app.json': shown.stdout});
        const again = {uses: uses.filter(({option}) => isTypedAgain(option)), words};
        const after = await runMain(config, argsOf(path, again), {cwd, env: {}});
        expect(after.value, show(argsOf(path, {uses, words}), env, shown, after.stderr)).to.deep.equal(before.value);
        compared++;
      }
    });
    expect(compared, 'lines that parse').to.be.above(120);
  });

  it('gives its action, with a command that loads late, what the factory gives', async () => {
    const cwd = folderWith({'app.json': ''});
    await holdsAsync(80, anyProgram, async ({config, path, lines}) => {
      const parser = parserFor({strict: true, attachedValues: true, ...config});
      fc.pre(hasAction(levelsOf(config, path)));
      for (const line of lines) {
        const [args, {env}] = [argsOf(path, line), line];
        const {value, stderr} = await runMain(config, args, {cwd, env});
        expect(value, show(args, env, stderr)).to.deep.equal(parser.safeParse(args, {slice: 0, env}).value);
      }
    });
  });

  it('has each option that is not hidden in its help and its pages', async () => {
    await holdsAsync(50, anyProgram, async ({config}) => {
      const parser = parserFor({strict: true, ...config});
      const {stdout} = await runMain(config, ['--help'], {env: {}, cwd: '/'});
      const pages = [stdout, parser.generateHelp(), toMarkdown(config), toMan(config).replaceAll('\\-', '-')];
      const {properties} = toJsonSchema(config);
      for (const {option, key = option, configFile} of config.options.filter((item) => item.option && !item.hidden)) {
        for (const page of pages) expect(page).to.match(new RegExp(`--(no-|\\[no-\\])?${option}`));
        // Where unknown keys pass, the schema names a key that no file may set in order to refuse it.
        const isInSchema = configFile !== false || config.allowUnknown === true || !!config.configFile.unknownKeys;
        if (option !== 'config' && option !== 'stage') expect(key in properties, key).to.equal(isInSchema);
      }
    });
  });
});

describe('edition 2', () => {
  const isFlag = ({type}) => /^(Maybe )?Boolean$/.test(type);
  const DEFAULT_AS_TEXT = new Map([
    [false, 'false'],
    [null, 'null'],
  ]);

  /** The same program, with each thing that the edition changes asked for by a key. */
  function inEdition1({edition: _, ...scope}) {
    const option = (item) =>
      item.heading
        ? item
        : {...item, default: DEFAULT_AS_TEXT.get(item.default) ?? item.default, ...(isFlag(item) && {boolean: true})};
    const hasOwnUse = scope.defaultCommand || scope.positionals?.length;
    return withoutUndefined({
      ...scope,
      options: scope.options?.map(option),
      positionals: scope.positionals ?? (scope.defaultCommand ? undefined : []),
      commands: scope.commands?.map((item) => (item.heading ? item : inEdition1(item))),
      commandRequired: scope.commands && (scope.commandRequired ?? !hasOwnUse),
    });
  }

  /** Without the keys and the forms that only edition 2 has. */
  function withoutLaterKeys(part) {
    if (Array.isArray(part)) return part.map(withoutLaterKeys);
    if (part?.constructor !== Object) return part;
    const isLater = ([key, value]) =>
      /^(transform|exactlyOne|atLeastOne|profiles|extends|expand|stopAt|example)$/.test(key) ||
      (key === 'formerly' && part.command) ||
      value === 'lines' ||
      value?.extensions;
    const kept = Object.entries(part).filter((entry) => !isLater(entry));
    return Object.fromEntries(kept.map(([key, value]) => [key, withoutLaterKeys(value)]));
  }

  function emptyValueOf({type, count}) {
    if (type === 'Boolean') return false;
    if (type === 'Int' && count) return 0;
    return type === 'Array' || type[0] === '[' ? [] : undefined;
  }

  /** What edition 1 has no key for. Other tests cover these. */
  const isNew = (item) =>
    item.default === '' ||
    (item.count && item.type !== 'Int') ||
    (item.validate?.['~standard'] && emptyValueOf(item)) ||
    // Its repeats may give the required fields between them.
    (item.type.startsWith('{k:') && !item.dotted && !item.repeatable);

  it('is edition 1 with other settings, values for what is not given, and no _', () => {
    let parsed = 0;
    holds(300, programOfEdition(2), ({config: drawn, path, lines}) => {
      const config = withoutLaterKeys(drawn);
      const itemsOf = (scope) => [...(scope.options ?? []), ...(scope.positionals ?? [])].filter(({type}) => type);
      const allItems = (scope) => [...itemsOf(scope), ...(scope.commands ?? []).flatMap(allItems)];
      fc.pre(!allItems(config).some(isNew));
      const parser = parserFor(config);
      const repeats = {concatRepeatedArrays: true, mergeRepeatedObjects: true};
      const earlier = optwright({strict: true, attachedValues: true, ...repeats, ...inEdition1(config)});
      for (const line of lines) {
        const [args, {env}] = [argsOf(path, line), line];
        const [ours, theirs] = [parser.safeParse(args, {env}), earlier.safeParse(args, {env, slice: 0})];
        const codesOf = ({errors}) => errors?.map(({code}) => code);
        expect(codesOf(ours), show(args, env)).to.deep.equal(codesOf(theirs));
        if (!ours.ok) continue;
        parsed++;
        const {_, ...value} = theirs.value;
        const levels = levelsOf(config, value.command?.split(' ') ?? []);
        const inScope = itemsOf({...levels.at(-1), options: levels.flatMap(({options = []}) => options)});
        const empties = inScope.map((item) => [item.key ?? item.option ?? item.name, emptyValueOf(item)]);
        expect(ours.value, show(args, env)).to.deep.equal({...withoutUndefined(Object.fromEntries(empties)), ...value});
      }
    });
    expect(parsed, 'lines that parse').to.be.above(350);
  });
});
