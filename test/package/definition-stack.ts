import {expect} from 'chai';
import {buildSync} from 'esbuild';
import path from 'node:path';
import {DefinitionError} from 'optwright';
import {linkedFolderWith, node} from '../support/project';

const HEAD = `import optwright from 'optwright'; import {ExitError, main, run} from 'optwright/cli'; import {toMan} from 'optwright/generate';
  import {oppa} from 'optwright/oppa'; const bad = {commands: [{command: 'a', commands: [{command: 'b', options: [{option: 'x'}]}]}]};`;

/** The statement is on line 4. */
const programWith = (statement) => `${HEAD}\nasync function start() {\n${statement};\n}
  start().catch((error) => console.log(error.stack));`;

const loading = (loaded) => `await main({commands: [{command: 'a', load: async () => (${loaded})}]}, {args: ['a']})`;

function stackOf(file, cwd, flags = []) {
  const {stdout, stderr} = node([...flags, file], {cwd});
  expect(stdout, stderr).to.match(/^DefinitionError: \S/);
  return stdout.trimEnd().split('\n').slice(1);
}

const framesOf = (statement, flags = []) =>
  stackOf('app.mjs', linkedFolderWith({'app.mjs': programWith(statement)}), flags);

describe("a DefinitionError's stack", () => {
  for (const [title, statement] of Object.entries({
    'the factory': 'optwright(bad)',
    "a parser's method": "optwright({options: [{option: 'x', type: 'Int', validate: async () => true}]}).parse('-x 1')",
    run: 'run(bad)',
    'main, though it is not awaited': 'return main(bad)',
    'main, in a loaded command': loading("{options: [{option: 'x'}]}"),
    'main, after a load that gives no command': loading('5'),
    'a generator': 'toMan(bad)',
    "oppa's API": 'oppa().add({})',
    'an action': "await main({action() { throw new ExitError('no', 999); }}, {args: []})",
  })) {
    it(`starts at the author's line, from ${title}`, () => expect(framesOf(statement)[0]).to.match(/app\.mjs:4:\d+/));
  }

  it("keeps the library's frames where the author has none", () =>
    expect(
      framesOf(`new Promise(() => ${loading('5').slice(6)}.catch((error) => console.log(error.stack)))`)[0],
    ).to.match(/at loadDefinition /));

  it('obeys Error.stackTraceLimit, and leaves it as it was', () => {
    expect(framesOf('Error.stackTraceLimit = 1; run(bad)')).to.have.length(1);
    expect(framesOf('Error.stackTraceLimit = 0; run(bad)')).to.have.length(0);
    const before = Error.stackTraceLimit;
    const error = new DefinitionError('a', {cause: 1});
    expect([Error.stackTraceLimit, error.cause, Object.keys(error)]).to.deep.equal([before, 1, []]);
  });

  it('is made where Error is frozen', () =>
    expect(framesOf('Object.freeze(Error); run({options: [{}]})').join('\n')).to.match(/^ +at /));

  for (const conditions of [undefined, []]) {
    it(`holds the author's frame in a bundle named like the library's file, ${conditions ? 'of CommonJS' : 'of ES modules'}`, () => {
      const cwd = linkedFolderWith({'app.mjs': programWith('run(bad)'), 'bin.js': "require('./lib/index.js');"});
      const outfile = path.join(cwd, 'lib/index.js');
      buildSync({entryPoints: [path.join(cwd, 'app.mjs')], outfile, bundle: true, platform: 'node', conditions});
      expect(stackOf('bin.js', cwd).join('\n')).to.match(/at start \(.*lib.index\.js/);
    });
  }
});
