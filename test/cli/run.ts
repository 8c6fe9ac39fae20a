import {expect} from 'chai';
import {DefinitionError} from 'optwright';
import {resolve, run} from 'optwright/cli';
import {config, flag, option} from '../support/notation';
import {runWith} from '../support/program';
import {folderWith} from '../support/project';

const app = {
  name: 'app',
  version: '1.2.3',
  configFile: {search: 'app.json'},
  options: [
    option('port', 'Int', {required: true, env: 'PORT', description: 'Where to listen', example: 'app --port 80'}),
    flag('old', {deprecated: 'use --port'}),
  ],
  commands: [
    {command: 'connect', description: 'Open a link', options: [option('host', 'String', {alias: 'h'})]},
    {command: 'port', description: 'Show the port'},
  ],
};

describe('run', () => {
  it('returns the values and prints nothing', () => {
    expect(runWith(app, [], {env: {PORT: '80'}})).to.deep.equal({
      stdout: '',
      stderr: '',
      status: undefined,
      value: {port: 80, _: []},
    });
  });

  it('takes argv with or without Node and the script', () => {
    for (const argv of [
      ['/usr/bin/node', 'app.js', 'a', 'b'],
      ['a', 'b'],
    ])
      expect(run({}, {argv})).to.deep.equal({_: ['a', 'b']});
  });

  it('is strict unless told otherwise', () => {
    expect(() => runWith(config(flag('a', {typo: 1})), [])).to.throw(DefinitionError, /unknown key 'typo'/);
    expect(runWith({...config(flag('a', {typo: 1})), strict: false}, []).value).to.deep.equal({_: []});
    expect(() => runWith({...app, configFile: {option: 'prot'}}, [])).to.throw(DefinitionError, /did you mean 'port'/);
  });

  it('reports all errors, with a pointer to the help and status 2', () => {
    const {stdout, stderr, status} = runWith(app, ['connect', '--hots=x']);
    expect([stdout, status]).to.deep.equal(['', 2]);
    expect(stderr).to.match(
      /unknown option --hots[^]*--port is required[^]*\n\nRun 'app connect --help' for usage\.\n$/,
    );
  });

  it('warns on stderr, and goes on', () => {
    expect(runWith(app, ['--port=1', '--old'])).to.include({
      stderr: 'warning: --old is deprecated: use --port\n',
      status: undefined,
    });
  });

  it('prints the version', () =>
    expect(runWith(app, ['--bad', '--version'])).to.include({stdout: '1.2.3\n', status: 0}));

  for (const words of [
    ['connect', '--help'],
    ['--help', 'connect'],
    ['--bad', 'connect', '--host', '--help'],
    ['--version', '-h', 'connect'],
  ]) {
    it(`shows the command's help for ${words.join(' ')}, even with a broken config file`, () => {
      const {stdout, stderr, status} = runWith(app, words, {cwd: folderWith({'app.json': '{'})});
      expect([stderr, status]).to.deep.equal(['', 0]);
      expect(stdout).to.match(
        /^Usage: app connect \[options\]\n\nOpen a link\n[^]*Where to listen \(required; env: PORT\)/,
      );
    });
  }

  it('shows both forms of a flag that is on by default', () => {
    expect(runWith(config(flag('tls', {default: true, description: 'Use TLS'})), ['-h']).stdout).to.match(
      /--tls, --no-tls +Use TLS \(default: true\)/,
    );
  });

  it('shows one option in full', () => {
    for (const words of [['--help', '--port'], ['--help=port'], ['connect', '--help', 'port']]) {
      expect(runWith(app, words).stdout).to.equal(
        '--port <integer>\n\n  Where to listen\n\n  Required\n  Variable: PORT\n\n  Example:\n    app --port 80\n',
      );
    }
    expect(runWith(app, ['--help', 'port']).stdout).to.match(/^Usage: app port/);
  });

  it('adds each name only where it is free', () => {
    expect(runWith(app, ['connect', '-h', 'db', '--port=1']).value).to.include({host: 'db'});
    expect(runWith(config(flag('help'), flag('version')), ['--help', '--version']).value).to.include({
      help: true,
      version: true,
    });
    expect(runWith(config(flag('help')), ['-h']).status).to.equal(0);
    expect(runWith({completion: false}, ['--completion', 'bash']).status).to.equal(2);
    expect(runWith({}, ['--', '--help']).value).to.deep.equal({_: ['--help']});
  });

  const [BASIC, PALETTE, EXACT] = ['107m\x1b[36m', '48;5;231m\x1b[38;5;37m', '48;2;255;255;255m\x1b[38;2;0;128;128m'];
  for (const [env, isTTY, codes] of [
    [{}, true, BASIC],
    [{}, false],
    [{TERM: 'xterm-256color'}, true, PALETTE],
    [{TERM: 'xterm-256color', COLORTERM: 'truecolor'}, true, EXACT],
    [{NO_COLOR: '1'}, true],
    [{NODE_DISABLE_COLORS: '1'}, true],
    [{TERM: 'dumb'}, true],
    [{FORCE_COLOR: '1', COLORTERM: 'truecolor'}, false, BASIC],
    [{FORCE_COLOR: '2', NODE_DISABLE_COLORS: '1'}, false, PALETTE],
    [{FORCE_COLOR: '3'}, false, EXACT],
    [{FORCE_COLOR: 'true', TERM: 'screen-256color'}, false, PALETTE],
    [{FORCE_COLOR: '0'}, true],
  ]) {
    it(`${codes ? 'uses' : 'avoids'} colour with ${JSON.stringify(env)} ${isTTY ? 'on a terminal' : 'in a pipe'}`, () => {
      const headed = config({heading: 'Main', color: 'teal', backgroundColor: '#fff'}, flag('a'));
      const [help, error] = [['--help'], ['--bad']].map((words) =>
        runWith(headed, words, {env, terminal: {isTTY, columns: 80}}),
      );
      expect([help.stdout.includes('\x1b['), error.stderr.includes('\x1b[')]).to.deep.equal([!!codes, !!codes]);
      expect(help.stdout).to.contain(codes ? `\n\x1b[${codes}\x1b[1mMain:` : '\nMain:');
    });
  }

  it('resolves without printing or exiting', () => {
    const fail = () => expect.fail('it wrote or exited');
    const io = {env: {}, cwd: '/', stdout: {write: fail}, stderr: {write: fail}, exit: fail};
    expect(resolve(app, {...io, argv: ['--help']})).to.include({ok: false, requested: 'help'});
    expect(resolve(app, {...io, argv: ['--port=1', '--old']})).to.deep.include({
      ok: true,
      warnings: ['--old is deprecated: use --port'],
    });
  });
});
