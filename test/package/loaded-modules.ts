import {expect} from 'chai';
import {addFiles, installedProject, node} from '../support/project';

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
    require('node:fs').writeSync(1, JSON.stringify(Object.keys(require.cache).slice(1).map((file) => file.split('node_modules/').pop())));`;
  const {stdout, stderr} = node(['loaded.cjs'], {cwd: addFiles(installedProject(), {'loaded.cjs': source})});
  expect(stderr).to.equal('');
  return JSON.parse(stdout);
}

const parse = (...words) =>
  `require('optwright')(config).safeParse(${JSON.stringify(['-f', '--max=1', '--format', 'a', 'file', ...words])})`;
const ALWAYS = ['optwright/lib/chunk-core.js'];

describe('what is loaded', () => {
  it('for a plain parse', () => expect(loadedBy(parse())).to.have.members(['optwright/lib/index.js', ...ALWAYS]));

  it('for a plain run', () => {
    const call = "require('optwright/cli').run(config, {argv: ['--format=a']})";
    expect(loadedBy(call)).to.have.members(['optwright/lib/cli.js', 'optwright/lib/chunk-run.js', ...ALWAYS]);
  });

  it("for meow's API", () => {
    const call = "require('optwright/meow')({importMeta: {url: 'file://' + __filename}, argv: ['-a']})";
    expect(loadedBy(call)).to.have.members(['optwright/lib/meow.js', 'optwright/lib/chunk-for-meow.js']);
  });

  it('one file for lists and untyped words', () => {
    expect(loadedBy(parse('--tags=a,b', '--rule=quotes: [2, double], a=/b/'))).to.have.members([
      'optwright/lib/index.js',
      'optwright/lib/lazy-values-structured.js',
      ...ALWAYS,
    ]);
  });

  it('no dependency for ready-made and simple custom types', () => {
    const types = `config.customTypes = {Even: {typeOf: 'Number', cast: (text) => ({type: 'Just', value: +text})}};
      config.options.push({option: 'wait', type: 'Duration'}, {option: 'dir', type: 'Path'}, {option: 'n', type: 'Even'})`;
    expect(loadedBy(`${types}; ${parse('--wait=1s', '--dir=/tmp', '-n=2')}`)).to.have.members([
      'optwright/lib/index.js',
      'optwright/lib/lazy-types-ready-made.js',
      'optwright/lib/lazy-values-custom.js',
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
