import {expect} from 'chai';
import fs from 'node:fs';
import path from 'node:path';
import {addFiles, installedProject, node, root} from '../support/project';

const options = [
  {option: 'fix', alias: 'f', type: 'Boolean', default: 'true'},
  {option: 'max', type: 'Int', default: 5, dependsOn: 'fix'},
  {option: 'format', type: 'String', enum: ['a', 'b'], required: true},
  {option: 'tags', type: '[String]'},
  {option: 'rule', type: 'Object'},
];

function loadedBy(call) {
  const source = `const config = ${JSON.stringify({options, positionals: [{name: 'file'}]})};
    Object.defineProperty(process, 'stdout', {get() { throw new Error('touched stdout'); }});
    ${call};
    const loaded = () => Object.keys(require.cache).slice(1).map((file) => file.split('node_modules/').pop());
    process.on('exit', () => require('node:fs').writeSync(1, JSON.stringify(loaded())));`;
  const {stdout, stderr} = node(['loaded.cjs'], {cwd: addFiles(installedProject(), {'loaded.cjs': source})});
  expect(stderr).to.equal('');
  return JSON.parse(stdout);
}

const parse = (...words) =>
  `require('optwright')(config).safeParse(${JSON.stringify(['-f', '--max=1', '--format', 'a', 'file', ...words])})`;
const ALWAYS = ['optwright/lib/index-start.js'];
const CLI = ['optwright/lib/cli.js', 'optwright/lib/cli-start.js'];

describe('what is loaded', () => {
  it('for a plain parse', () => expect(loadedBy(parse())).to.have.members(['optwright/lib/index.js', ...ALWAYS]));

  it('for a plain run', () => {
    const call = "require('optwright/cli').run(config, {argv: ['--format=a']})";
    expect(loadedBy(call)).to.have.members(CLI);
  });

  it('for a typical program on main', () => {
    const typical = {
      edition: 2,
      envPrefix: 'APP',
      options: [
        {option: 'port', alias: 'p', type: 'Port', default: 8080},
        {option: 'wait', type: 'Duration', default: '30s'},
        {option: 'open', type: 'Boolean'},
        {option: 'log', type: 'String', enum: ['quiet', 'loud']},
        {option: 'jobs', type: 'Int', min: 1},
        {option: 'header', type: '[String]', repeatable: true},
      ],
      positionals: [{name: 'dir', type: 'Path'}],
    };
    const io = {argv: '-p 80 --open --log loud --header a,b public'.split(' '), env: {APP_JOBS: '2'}};
    const call = `require('optwright/cli').main({...${JSON.stringify(typical)}, action() {}}, ${JSON.stringify(io)})`;
    expect(loadedBy(call)).to.have.members(CLI);
  });

  it('nothing of profiles, extends or expansion, for a program that only reads files', () => {
    addFiles(installedProject(), {'plain.json': {max: 2}, 'plain.env': 'A=1'});
    const files = "configFile: {search: 'plain.json'}, envFile: {search: 'plain.env'}";
    const late = ['files', 'objects', 'shared-search-order', 'shared-phrases', 'shared-folders', 'shared-sorted'];
    const call = `require('optwright/cli').run({...config, ${files}}, {argv: ['-f', '--format=a']})`;
    expect(loadedBy(call)).to.have.members([...CLI, ...late.map((name) => `optwright/lib/cli-${name}.js`)]);
  });

  it("for meow's API", () => {
    const call = "require('optwright/meow')({importMeta: {url: 'file://' + __filename}, argv: ['-a']})";
    expect(loadedBy(call)).to.have.members(['optwright/lib/meow.js', 'optwright/lib/meow-start.js']);
  });

  it('one file for lists and untyped words', () => {
    expect(loadedBy(parse('--tags=a,b', '--rule=quotes: [2, double], a=/b/'))).to.have.members([
      'optwright/lib/index.js',
      'optwright/lib/index-structured.js',
      ...ALWAYS,
    ]);
  });

  it('no dependency for ready-made and simple custom types', () => {
    const types = `config.customTypes = {Even: {typeOf: 'Number', cast: (text) => ({type: 'Just', value: +text})}};
      config.options.push({option: 'wait', type: 'Duration'}, {option: 'dir', type: 'Path'}, {option: 'n', type: 'Even'})`;
    expect(loadedBy(`${types}; ${parse('--wait=1s', '--dir=/tmp', '-n=2')}`)).to.have.members([
      'optwright/lib/index.js',
      'optwright/lib/index-ready-made.js',
      ...ALWAYS,
    ]);
  });

  it('levn, only for a value that needs it', () => {
    expect(loadedBy(parse('--rule=a: #2024-02-29#')))
      .to.include('levn/lib/cast.js')
      .and.not.include('fast-levenshtein/levenshtein.js');
  });

  it("type-check's parser, only for a type string that needs it", () =>
    expect(loadedBy(`config.options.push({option: 'at', type: '{x: Int}'}); ${parse()}`)).to.have.members([
      'optwright/lib/index.js',
      'type-check/lib/parse-type.js',
      ...ALWAYS,
    ]));

  it('fast-levenshtein, only on an error', () =>
    expect(loadedBy(parse('--fox'))).to.include('fast-levenshtein/levenshtein.js'));
});

describe('the files that Node runs', () => {
  const lib = path.join(root, 'lib');
  const files = fs.readdirSync(lib).filter((file) => file.endsWith('.js'));

  // Two files that each use the other while they load would work or fail by which a program needs first.
  it('each load as the first', () => {
    const source = `for (const file of ${JSON.stringify(files)}) {
      for (const key of Object.keys(require.cache)) delete require.cache[key];
      require(${JSON.stringify(lib)} + '/' + file);
    }`;
    expect(files).to.include('cli-wording.js');
    expect(node(['-e', source], {cwd: root})).to.include({stderr: '', status: 0});
  });

  it('break no string across lines, which a bundler could indent', () =>
    expect(files.filter((file) => /[^\\]\\$/m.test(fs.readFileSync(path.join(lib, file), 'utf8')))).to.deep.equal([]));

  it('throw the very classes that the factory exports', () => {
    const {ParseError, DefinitionError} = require('optwright');
    const {resolve} = require('optwright/cli');
    expect(resolve({}, {argv: ['--nope']}).errors[0].constructor).to.equal(ParseError);
    expect(() => require('optwright/generate').toMan({options: [{option: 'a'}]}))
      .to.throw()
      .with.property('constructor', DefinitionError);
  });
});
