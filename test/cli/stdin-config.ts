// A config that comes from stdin or another pipe.
import {expect} from 'chai';
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {Readable} from 'node:stream';
import {main, resolve} from 'optwright/cli';
import * as toml from 'smol-toml';
import * as yaml from 'yaml';
import {option} from '../support/notation';
import {folderWith, linkedFolderWith, node, plainEnv} from '../support/project';

const app = (loaders = {}) => ({
  configFile: {option: 'config', search: 'app.json', loaders},
  options: [
    option('config', '[Path]', {repeatable: true, env: 'CONFIG'}),
    option('port', 'Int'),
    option('out', 'Path'),
  ],
});
const args = ['--config', '-'];

describe('--config -', () => {
  const given = (stdin, io = {}, program = app()) => resolve(program, {args, env: {}, cwd: folderWith(), stdin, ...io});

  async function mainWith(stdin) {
    let text = '';
    const stderr = {write: (part) => (text += part)};
    return (await main(app(), {args, env: {}, cwd: folderWith(), stdin, stderr, exit() {}})) ?? text;
  }

  it('reads text, and leaves its relative paths to the working directory', () => {
    const {value, sources} = given('{"port": 81, "out": "dist"}');
    expect(value).to.include({port: 81, out: 'dist'});
    expect(sources.port).to.deep.equal({kind: 'config', name: 'stdin'});
  });

  it('takes the place of the search, even when it is empty or named by a variable', () => {
    const cwd = folderWith({'app.json': {port: 1}});
    expect(given('', {cwd}).value).not.to.have.property('port');
    expect(given('{"port": 2}', {cwd, args: [], env: {CONFIG: '-'}}).value.port).to.equal(2);
  });

  it('takes its turn among several files, and is read once', () => {
    const cwd = folderWith({'a.json': {port: 1}, piped: {port: 2}});
    const portFor = (...names) => {
      const stdin = fs.createReadStream('', {fd: fs.openSync(path.join(cwd, 'piped'), 'r')});
      const {value} = given(stdin, {cwd, args: names.map((name) => `--config=${name}`)});
      stdin.destroy();
      return value.port;
    };
    expect([portFor('-', 'a.json'), portFor('a.json', '-'), portFor('-', 'a.json', '-')]).to.deep.equal([1, 2, 2]);
  });

  it('names stdin and the line in an error', () =>
    expect(given('{\n"port": "x"}').errors[0].summary).to.match(/^stdin, line 2: port must be a whole number/));

  it("goes to the loader for '-', or to the only loader if it is no JSON", () => {
    const one = app({'.yaml': yaml.parse, '.yml': yaml.parse});
    const two = {'.yaml': yaml.parse, '.toml': toml.parse};
    expect(given('port: 1', {}, one).value.port).to.equal(1);
    expect(given('// JSON\n{"port": 2}', {}, one).value.port).to.equal(2);
    expect(given('port = 3', {}, app({...two, '-': toml.parse})).value.port).to.equal(3);
    expect(given('{"out": a b}', {}, one).errors[0].summary).to.match(/^stdin, line 1: not valid JSON/);
    expect(given('port: 1', {}, app(two)).errors[0].summary).to.match(/^stdin, line 1: not valid JSON/);
  });

  it('reads a file called - with a warning, unless the program is of edition 2', () => {
    const cwd = folderWith({'-': {port: 1}});
    const {value, warnings} = given('{"port": 2}', {cwd});
    expect(value.port).to.equal(1);
    expect(warnings[0]).to.match(/file named - was read.*\.\/-/);
    expect(given('{"port": 2}', {cwd, args: ['--config=./-']})).to.deep.nested.include({'value.port': 1, warnings: []});
    expect(given('{"port": 2}', {cwd}, {...app(), edition: 2}).value.port).to.equal(2);
  });

  it('waits for a stream under main, in any encoding and cut anywhere', async () => {
    for (const encoding of ['utf8', 'utf16le']) {
      const bytes = Buffer.from('\ufeff{"out":\r\n"日本"}', encoding);
      expect(await mainWith(Readable.from([...bytes].map((byte) => Uint8Array.of(byte))))).to.include({out: '日本'});
    }
  });

  it('reports a stream that fails, and one that never ends', async () => {
    const failing = new Readable({read: () => failing.destroy(new Error('cut off'))});
    const endless = new Readable({read: () => endless.push(' '.repeat(1 << 20))});
    expect(await mainWith(failing)).to.match(/stdin: it cannot be read: cut off/);
    expect(await mainWith(endless)).to.match(/stdin is larger than 10 MiB/);
  });

  it('tells the author that only main waits for a stream', () =>
    expect(() => given(Readable.from(['{}']))).to.throw(/io\.stdin must be text/));

  describe('in a process', () => {
    let cwd;
    const program = (entry, first = '') => `${first}
      Promise.resolve(require('optwright/cli').${entry}(${JSON.stringify(app())})).then(({out}) => console.log(out));`;
    const shell = (line) =>
      spawnSync('bash', ['-c', `${line} 2>&1`], {cwd, env: {...plainEnv, NODE: process.execPath}, encoding: 'utf8'})
        .stdout;

    before(() => {
      cwd = linkedFolderWith({
        'run.js': program('run'),
        // Touching `process.stdin` sets a pipe not to block.
        'main.js': program('main', "process.stdin; require('fs').writeFileSync('started', '');"),
        'sub/a.json': {out: 'dist'},
      });
    });

    it('waits for a slow pipe that does not block', () => {
      const slow = `(printf '{"out":'; until [ -e started ]; do sleep 0.05; done; sleep 0.4; echo '"dist"}')`;
      expect(shell(`${slow} | "$NODE" main.js --config -`)).to.equal('dist\n');
    });

    it('reads a socket', () => {
      for (const name of ['-', '/dev/stdin'])
        expect(node(['run.js', '--config', name], {cwd, input: '{"out": "dist"}'}).stdout).to.equal('dist\n');
    });

    it('puts no path under /dev', () => {
      for (const words of ['- <sub/a.json', '/dev/stdin <sub/a.json', '<(cat sub/a.json)'])
        expect(shell(`"$NODE" run.js --config ${words}`), words).to.equal('dist\n');
    });

    it('stops at the limit', () =>
      expect(shell(`yes '' | "$NODE" run.js --config -`)).to.match(/^error: stdin is larger than 10 MiB/));
  });
});
