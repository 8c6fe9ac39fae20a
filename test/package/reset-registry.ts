// jest.resetModules() empties the module registry, so code that loads on demand then meets a second copy of the rest.
import {expect} from 'chai';
import {linkedFolderWith, node} from '../support/project';

const program = `
const step = (action) => {
  if (process.argv[2]) for (const file of Object.keys(require.cache)) delete require.cache[file];
  try { return action(); } catch (error) { return error; }
};
const optwright = step(() => require('optwright'));
const {resolve} = step(() => require('optwright/cli'));
const {oppa} = step(() => require('optwright/oppa'));
const types = {port: 'Int', ids: '[Int]', day: 'Date', any: 'Object', even: 'Even | Boolean'};
const config = {
  customTypes: {Even: {typeOf: 'Number', validate: (n) => n % 2 === 0}},
  configFile: {search: 'a.json'},
  options: Object.entries(types).map(([option, type]) => ({option, type})),
};
const parser = step(() => optwright(config));
const inputs = ['--port x', '--ids 1,x', '--ids 1,2', '--day 2024-02-30', '--day 2024-02-03', '--any a:[#x#,/a/,1]', '--even 3',
  '--even 2', '--prot', '"', {port: 'x'}, {ids: [1]}];
const outcomes = [
  ...inputs.map((input) => step(() => parser.parse(input))),
  step(() => parser.stringify({ids: [1], day: new Date(0)})),
  step(() => parser.generateHelp({command: 'none'})),
  step(() => resolve(config, {argv: []}).errors[0]),
  step(() => oppa({throwOnError: true}).parse(['--nope'])),
  step(() => require('optwright')({})),
];
const shown = (each) => each instanceof Error
  ? [each instanceof optwright.ParseError, each instanceof optwright.DefinitionError, step(() => optwright.formatError(each))]
  : each;
console.log(JSON.stringify(outcomes.map(shown)));`;

describe('with the module registry reset between all calls', () => {
  it('results, errors and instanceof are as without', () => {
    const cwd = linkedFolderWith({'program.js': program, 'a.json': {ids: ['x']}});
    const [plain, reset] = [[], ['reset']].map((words) => JSON.parse(node(['program.js', ...words], {cwd}).stdout));
    expect(reset).to.deep.equal(plain);
    expect(reset[0].slice(0, 2)).to.deep.equal([true, false]);
    expect(reset.at(-2).slice(0, 2)).to.deep.equal([true, false]);
    expect(reset.at(-1).slice(0, 2)).to.deep.equal([false, true]);
  });

  it('a subclass of ParseError has only its own instances', () => {
    const {ParseError} = require('optwright');
    class Special extends ParseError {}
    const [plain, special] = [new ParseError('INVALID_VALUE', 'a'), new Special('INVALID_VALUE', 'b')];
    expect([plain instanceof Special, special instanceof Special, special instanceof ParseError]).to.deep.equal([
      false,
      true,
      true,
    ]);
  });
});
