import {expect} from 'chai';
import fc from 'fast-check';
import path from 'node:path';
import {formatError} from 'optwright';
import * as toml from 'smol-toml';
import * as yaml from 'yaml';
import {flag, option} from '../support/notation';
import {resolveIn} from '../support/program';
import {addFiles, folderWith} from '../support/project';
import {holds} from '../support/property';

const app = {
  argFiles: true,
  configFile: {
    option: 'config',
    search: ['app.json', 'app.yaml', 'app.toml', 'package.json#app'],
    loaders: {'.yaml': yaml.parse, toml: toml.parse},
  },
  options: [
    option('config', 'String', {env: 'CONFIG'}),
    option('max-age', 'Int'),
    option('title', 'String'),
    flag('quiet'),
  ],
  commands: [
    {
      command: 'build',
      options: [option('jobs', 'Int', {required: true})],
      positionals: [{name: 'files', type: '[String]'}],
    },
  ],
};

function valueWith(files, words = [], env = {}) {
  const result = resolveIn(folderWith(files), app, words, env);
  return result.ok ? result.value : expect.fail(formatError(result.errors));
}

function errorWith(files, words = []) {
  const {errors} = resolveIn(folderWith(files), app, words);
  expect(errors).to.have.length(1);
  return `${errors[0].code} ${errors[0].summary}`;
}

const utf16 = (text) => Buffer.from(text, 'utf16le');
const SAVED_AS = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'UTF-16LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 with no mark': utf16,
  'UTF-16BE with no mark': (text) => utf16(text).swap16(),
  'CRLF twice over': (text) => text.replaceAll('\n', '\r\r\n'),
  'Ctrl-Z at its end': (text) => `${text}\x1a`,
};

describe('config files', () => {
  const clean = {
    'app.json':
      '{\n  // a comment\n  "$schema": "x",\n  "maxAge": 5, /* more */\n  "title": "é // 日本",\n  "build": {"jobs": "2",},\n}\n',
    'app.yaml': '# a comment\nmax-age: 5\ntitle: é // 日本\nbuild:\n  jobs: 2\n',
    'app.toml': 'max-age = 5\ntitle = "é // 日本"\n[build]\njobs = 2\n',
  };
  for (const [name, text] of Object.entries(clean)) {
    for (const [how, save] of Object.entries({'no change': String, ...SAVED_AS})) {
      it(`reads ${name} with ${how}`, () => {
        expect(valueWith({[name]: save(text)}, ['build'])).to.deep.equal({
          command: 'build',
          jobs: 2,
          maxAge: 5,
          title: 'é // 日本',
          _: [],
        });
      });
    }
  }

  it('takes an empty file as no options', () => {
    for (const files of [
      {'app.json': ''},
      {'app.json': '// nothing\n'},
      {'app.yaml': '# nothing\n'},
      {'app.yaml': 'build:\n'},
    ]) {
      expect(valueWith(files)).to.deep.equal({_: []});
    }
  });

  it('searches upwards, and passes a package.json without the key', () => {
    const folder = folderWith({
      'package.json': {app: {maxAge: 1}},
      'a/package.json': {name: 'a'},
      'a/b/app.json/keep': '',
    });
    expect(resolveIn(path.join(folder, 'a/b'), app)).to.deep.include({
      value: {maxAge: 1, _: []},
      sources: {maxAge: {kind: 'config', name: path.join(folder, 'package.json')}},
    });
  });

  it('prefers the named file, from the line or the environment', () => {
    const files = {'app.json': {maxAge: 1, quiet: true}, 'other.conf': {maxAge: 2}, 'package.json': {app: {maxAge: 3}}};
    expect(valueWith(files, ['--config', 'other.conf'])).to.deep.equal({config: 'other.conf', maxAge: 2, _: []});
    expect(valueWith(files, [], {CONFIG: 'package.json'})).to.include({maxAge: 3});
  });

  it('reads a list of files, and none for an empty name', () => {
    const many = {
      envPrefix: 'A',
      configFile: {option: 'c', search: 'a.json'},
      options: [option('c', '[String]'), option('n', 'Int'), flag('q')],
    };
    const folder = folderWith({'a.json': {n: 1, q: true}, 'b.json': {n: 2}});
    expect(resolveIn(folder, many, [], {A_C: 'a.json,b.json'}).value).to.include({n: 2, q: true});
    expect(resolveIn(folder, many, ['-c=']).value).to.deep.equal({c: [], _: []});
  });

  it('reads any JSON, with comments between its tokens, as JSON.parse reads it', () => {
    const folder = folderWith();
    const any = {configFile: {search: 'a.json'}, options: [option('v', '*')]};
    const value = fc.jsonValue({stringUnit: fc.constantFrom(...'a/*"\\,]}:\n')});
    holds(300, value, fc.constantFrom('// "a": ]\n', '/* ", */', '/**/'), (v, comment) => {
      const text = JSON.stringify({v}, null, 1);
      // Digits that a number cannot hold are kept as text.
      fc.pre(!/\d{16}/.test(text.replace(/\.\d+/g, '')));
      // `"\\a\n"` looks like a Windows path with single backslashes, which is refused.
      fc.pre(!/"(?:a:|\\\\a+)\\n/.test(text));
      addFiles(folder, {'a.json': text.replace(/\n *(?=[\]}])/g, ',$&').replaceAll('\n', comment)});
      expect(resolveIn(folder, any).value.v).to.deep.equal(JSON.parse(text).v);
    });
  });

  it('does not insist on the file that a default names', () => {
    const optional = {configFile: {option: 'c'}, options: [option('c', 'String', {default: 'x.json'}), flag('a')]};
    expect([{}, {'x.json': {a: true}}].map((files) => resolveIn(folderWith(files), optional).value.a)).to.deep.equal([
      undefined,
      true,
    ]);
  });

  for (const [files, words, expected] of [
    [{'app.json': '{\n"maxAge": 1\n"quiet": true}'}, ['build'], /^CONFIG_FILE app.json, line 3: not valid JSON/],
    [{'app.json': '{\n"title": "a\nb"}'}, [], /^CONFIG_FILE app.json, line 2: not valid JSON/],
    [{'app.json': '{"maxAge": 1,\n'}, [], /^CONFIG_FILE app.json, line 1: not valid JSON: it ends too soon/],
    [{'app.json': '{\n"title":\n nope}'}, [], /^CONFIG_FILE app.json, line 3: not valid JSON: unexpected/],
    [{'app.json': '{"title": "C:\\dir"}'}, [], /line 1: not valid JSON: unknown escape/],
    [{'app.json': '\n```json\n{}\n```'}, [], /^CONFIG_FILE app.json, line 2: it starts with a code fence/],
    [{'app.yaml': 'quiet: true\ntitle:\u00a0a\nmaxAge: 1'}, [], /^CONFIG_FILE app.yaml, line 2: .* no-break space/],
    [{'app.yaml': 'title: |\n  ```\n  a\u00a0b\nb: 1: 2'}, [], /^CONFIG_FILE app.yaml(?!.*(fence|no-break))/],
    [{'app.json': '{,}'}, [], /not valid JSON: unexpected ","/],
    [{'app.json': '{} /* open'}, [], /a comment is never closed/],
    [{'app.json': '{"build": {},\n"build": {}}'}, [], /line 2: the key "build" is given twice/],
    [{'app.json': {maxAge: 1, 'max-age': 2}}, [], /"maxAge" and "max-age" are the same option/],
    [{'app.json': '{"maxAge": 9007199254740993}'}, [], /maxAge must be a whole number, got "9007199254740993"/],
    [{'package.json': {app: 'x'}}, [], /package.json: the key "app" must be an object/],
    [{'app.json': '[1]'}, [], /^CONFIG_FILE app.json: the top level must be an object/],
    [{'app.yaml': 'a: 1\n b: 2: 3\n'}, [], /^CONFIG_FILE app.yaml: .*line \d/],
    [{'app.toml': 'a = 1\nb =\n'}, [], /^CONFIG_FILE app.toml, line 2/],
    [
      {'app.json': Buffer.from('{\n"title": "caf\xe9"}', 'latin1')},
      [],
      /^CONFIG_FILE app.json, line 2: it is not valid UTF-8/,
    ],
    [{'app.json': {maxAeg: 1}}, [], /^UNKNOWN_OPTION app.json, line 1: unknown key "maxAeg"; did you mean "maxAge"\?/],
    [{'app.json': {help: true}}, [], /^UNKNOWN_OPTION app.json, line 1: unknown key "help"/],
    [{'app.json': {build: {jobs: 'x'}}}, [], /^INVALID_VALUE app.json, line 1: build.jobs must be a whole number/],
    [{'app.json': ' '.repeat(10 * 1024 * 1024 + 1)}, [], /^LIMIT_EXCEEDED app.json is larger than 10 MiB/],
    [
      {'app.json': `/**/{"title": ${'['.repeat(100_000)}${']'.repeat(100_000)}}`},
      [],
      /^LIMIT_EXCEEDED app.json, line 1: title is nested/,
    ],
    [{}, ['--config=none.json'], /^CONFIG_FILE none.json: there is no such file/],
    [{}, ['--config=.'], /^CONFIG_FILE \.: it is a directory/],
    [{'a.js': 'process.exit(9)'}, ['--config=a.js'], /^CONFIG_FILE a.js: .*never executed/],
  ]) {
    it(`says: ${expected.source}`, () => expect(errorWith(files, words)).to.match(expected));
  }
});

describe('args files', () => {
  const text = '# a comment\n  # it\'s another\n--title "é\n日本"\nbuild --jobs=2 a#b #c\n';
  for (const [how, save] of Object.entries({'no change': String, ...SAVED_AS})) {
    it(`reads one with ${how}`, () =>
      expect(valueWith({args: save(text)}, ['@args'])).to.deep.include({
        title: 'é\n日本',
        jobs: 2,
        files: ['a#b', '#c'],
      }));
  }

  it('expands in place, at any depth, and as often as named', () => {
    expect(valueWith({a: 'x @b y', b: 'z'}, ['build', '--jobs=1', '@a', '@b', '@']).files).to.deep.equal([
      'x',
      'z',
      'y',
      'z',
      '@',
    ]);
  });

  it('leaves a value, a word after -- and a program without argFiles alone', () => {
    expect(valueWith({}, ['--title', '@a', '--', '@b'])).to.deep.equal({title: '@a', _: ['@b']});
    expect(resolveIn('/', {}, ['@a']).value._).to.deep.equal(['@a']);
  });

  const doubling = Object.fromEntries(
    Array.from({length: 40}, (_, index) => [`f${index}`, `@f${index + 1} @f${index + 1}`]),
  );
  for (const [files, expected] of [
    [{f0: '@b', b: '@./f0'}, /^CONFIG_FILE \.\/f0: it includes itself/],
    [{}, /^CONFIG_FILE f0: there is no such file/],
    [{f0: '\n--title "open'}, /^INVALID_SYNTAX f0, line 2: the quote " is never closed/],
    [{f0: '--max-age x'}, /^INVALID_VALUE f0, line 1: --max-age must be a whole number/],
    [{...doubling, f40: ''}, /^LIMIT_EXCEEDED/],
  ]) {
    it(`says: ${expected.source}`, () => expect(errorWith(files, ['@f0'])).to.match(expected));
  }
});
