import {expect} from 'chai';
import {linkedFolderWith, node} from '../support/project';

const OUTER = {name: 'outer', version: '9.9.9', description: 'Another package'};
const TOOL = {name: 'tool', version: '2.0.0', description: 'The tool'};
const program = (config = {}, io = '{}') =>
  `console.log(require('optwright/cli').run(${JSON.stringify(config)}, ${io})._.join())`;

describe('how a program is started', () => {
  let cwd;
  const output = (...args) => node(args, {cwd}).stdout;
  // What a packaged app's process has: no script in argv, and its files under resourcesPath.
  const electron = (extra = '') =>
    `process.versions.electron = '45.0.0'; process.resourcesPath = __dirname + '/resources'; ${extra} ${program()}`;

  before(() => {
    cwd = linkedFolderWith({
      'package.json': OUTER,
      'tool/package.json': TOOL,
      'tool/index.js': program(),
      'node_modules/loose.js': program(),
      'bundle.js': program({name: 'mine', version: '1.0.0'}),
      'named.js': program({name: 'mine'}),
      'worker.js': program(),
      'resources/app/package.json': TOOL,
      'packaged.js': electron('process.argv.splice(1, 1);'),
      'unpackaged.js': electron('process.defaultApp = true;'),
      'flagged.js': electron("process.defaultApp = true; process.argv.splice(1, 1, ...process.env.BEFORE.split(' '));"),
    });
  });

  it('keeps the first argument under -e and -p', () => {
    for (const flags of [['-e', program()], [`--eval=${program()}`], ['-p', program({}, '{argv: [...process.argv]}')]])
      expect(output(...flags, '-', 'b')).to.match(/^-,b\n/);
  });

  it('skips the script where there is one all the same', () => {
    expect(output('-e', program({}, "{argv: ['node', 'app.js', 'a']}"), 'x')).to.equal('a\n');
    expect(output('-e', `process.argv = ['node', 'app.js', 'a']; ${program()}`)).to.equal('a\n');
    expect(output('-e', "new worker_threads.Worker('./worker.js', {argv: ['a']})")).to.equal('a\n');
    expect(node(['-', 'a'], {cwd, input: program()}).stdout).to.equal('a\n');
  });

  it('keeps the first argument in a packaged Electron app, and finds its version', () => {
    expect([output('packaged.js', 'a', 'b'), output('unpackaged.js', 'a', 'b')]).to.deep.equal(['a,b\n', 'a,b\n']);
    expect(output('packaged.js', '--version')).to.equal('2.0.0\n');
    expect(node(['packaged.js', 'a', 'b'], {cwd, env: {ELECTRON_RUN_AS_NODE: '1'}}).stdout).to.equal('b\n');
  });

  it("leaves out Electron's own flags, which stand before the app's path", () => {
    for (const BEFORE of ['--inspect=9229 tool', '-r setup.js --no-sandbox tool', '--app=tool']) {
      const outputFor = (...words) => node(['flagged.js', ...words], {cwd, env: {BEFORE}}).stdout;
      expect([outputFor('a', 'b'), outputFor('--version')], BEFORE).to.deep.equal(['a,b\n', '2.0.0\n']);
    }
  });

  it('takes its own package under `node .`', () =>
    expect(node(['.', '--help'], {cwd: `${cwd}/tool`}).stdout).to.match(/^Usage: tool \[options\]\n\nThe tool\n/));

  it('takes nothing from a package that is not its own', () => {
    for (const help of [
      output('-e', program(), '--', '--help'),
      node(['-', '--help'], {cwd, input: program()}).stdout,
      output('node_modules/loose.js', '--help'),
      output('bundle.js', '--help'),
    ])
      expect(help).to.match(/^Usage: (program|loose\.js|mine) \[options\]\n\nOptions:/);
    expect(output('named.js', '--version')).to.equal('9.9.9\n');
  });
});
