import {expect} from 'chai';
import {spawnSync} from 'node:child_process';
import {setImmediate as later} from 'node:timers/promises';
import optwright, {DefinitionError, ParseError} from 'optwright';
import {ExitError, loadCommands, resolve} from 'optwright/cli';
import {z} from 'zod';
import {flag, one, option} from '../support/notation';
import {mainWith, rejectionOf} from '../support/main';
import {runWith} from '../support/program';
import {folderWith, linkedFolderWith, plainEnv} from '../support/project';

function lazyProgram() {
  const calls = [];
  const note = (name, result) => async () => (await later(), calls.push(name), result);
  const add = {
    options: [option('jobs', 'Int')],
    positionals: [{name: 'url'}],
    before: note('before add'),
    action: note('add'),
  };
  const remote = {
    before: note('before remote'),
    action: note('remote'),
    commands: [{command: 'add', load: note('load add', {default: add})}],
  };
  const config = {
    options: [flag('verbose')],
    configFile: {search: 'app.json'},
    before: note('before'),
    commands: [
      {command: 'remote', alias: 'r', description: 'Manage remotes', load: note('load remote', remote)},
      {
        command: 'status',
        load: note('load status', {default: {default: {options: [option('pin', 'String', {secret: true})]}}}),
      },
    ],
  };
  return {config, calls};
}

describe('main', () => {
  it('loads only what is named, then calls each before and the one action', async () => {
    const {config, calls} = lazyProgram();
    const {value, status} = await mainWith(config, ['r', '--verbose', 'add', 'here', '--jobs=2']);
    expect([value, status]).to.deep.equal([
      {command: 'remote add', verbose: true, url: 'here', jobs: 2, _: ['here']},
      undefined,
    ]);
    expect(calls).to.deep.equal(['load remote', 'load add', 'before', 'before remote', 'before add', 'add']);
  });

  it('hands an action the values and its part of the process', async () => {
    const action = ({val}, {sources, env, cwd, stdout, stderr}) => {
      stdout.write(`${val} ${sources.val.name} ${env.V} ${cwd}`);
      stderr.write('done');
    };
    expect(await mainWith({...one('Int', {env: 'V'}), action}, [], {env: {V: '07'}, cwd: '/here'})).to.include({
      stdout: '7 V 07 /here',
      stderr: 'done',
    });
  });

  it('loads nothing for help at one level, not even the default command', async () => {
    const {config, calls} = lazyProgram();
    expect((await mainWith({...config, defaultCommand: 'status'}, ['--help'])).stdout).to.contain('Manage remotes');
    expect(calls).to.deep.equal([]);
    expect((await mainWith(config, ['help', 'remote'])).stdout).to.match(/^Usage: app remote[^]*\badd\b/);
    expect(calls).to.deep.equal(['load remote']);
    expect((await mainWith({...config, defaultCommand: 'status'}, ['--pin=1'])).value).to.include({
      command: 'status',
      pin: '1',
    });
  });

  it('knows a command once it is loaded, for help and for hints', async () => {
    expect((await mainWith(lazyProgram().config, ['--help=status'])).stdout).to.match(/^Usage: app status/);
    expect((await mainWith(lazyProgram().config, ['--jobs=1', 'remote', 'add'])).stderr).to.contain(
      "--jobs must come after 'add'",
    );
  });

  it('reads the sections of loaded commands, and leaves the others', async () => {
    const cwd = folderWith({'app.json': {remote: {add: {jobs: '3'}}, status: {any: 'thing'}}});
    expect((await mainWith(lazyProgram().config, ['remote', 'add'], {cwd})).value.jobs).to.equal(3);
    expect((await mainWith(lazyProgram().config, ['status'], {cwd})).stderr).to.contain('unknown key "status.any"');
  });

  it('masks what may be a secret of a command that is not loaded', async () => {
    for (const [args, text, cause] of [
      [['sttus', '--pin', 'hunter2'], '', 'did you mean status?'],
      [['remote', 'add', '--pin', 'hunter2'], '', 'unknown option --pin'],
      [['remote', 'add'], '{"sttaus": {"pin": "hunter2"}}', 'unknown key "sttaus"'],
      [['remote', 'add'], '{"status": {"pin": "hunter2"}, "verbose": 5}', 'verbose must be true or false'],
      [['remote', 'add'], '{"status": {\n"pin": "hunter2" "a": 1}}', 'line 2, column 18: not valid JSON: a comma'],
    ]) {
      const {status, stderr} = await mainWith(lazyProgram().config, args, {cwd: folderWith({'app.json': text})});
      expect([status, stderr.includes('hunter2')], stderr).to.deep.equal([2, false]);
      expect(stderr).to.contain(cause);
    }
  });

  for (const [load, message] of [
    [() => Promise.reject(new Error('no such module')), /^Command 'a' could not be loaded: no such module/],
    [() => import('node:os').then(() => 5), /^Command 'a': 'load' must give a command/],
    [() => ({__esModule: true, named: {}}), /^Command 'a': 'load' must give a command/],
    [() => ({alias: 'b'}), /^Command 'a': 'alias' belongs beside 'load'/],
    [() => ({options: [option('n', 'Itn')]}), /^Command 'a': Option 'n': unknown type name/],
  ]) {
    it(`says: ${message.source}`, async () => {
      const error = await rejectionOf(mainWith({commands: [{command: 'a', load}]}, ['a']));
      expect(error).to.be.instanceOf(DefinitionError);
      expect(error.message).to.match(message);
    });
  }

  it('lets a key stand beside load and in what that gives only if the two agree', async () => {
    const loading = (append) => ({commands: [{command: 'a', append: 'one', load: () => ({command: 'a', append})}]});
    expect((await mainWith(loading('one'), ['a', '--help'])).stdout).to.match(/\none\n$/);
    expect((await rejectionOf(mainWith(loading('two'), ['a']))).message).to.match(/'append' stands both beside 'load'/);
  });

  it('refuses commands that load each other without end', async () => {
    const again = {command: 'a', load: () => ({commands: [again]})};
    const error = await rejectionOf(loadCommands({commands: [{command: 'plain'}, again]}));
    expect(String(error)).to.equal("DefinitionError: Command 'a' is nested too deeply.");
  });

  it('awaits validators, schemas and loaders, each once, with the errors of run', async () => {
    const cwd = folderWith({'a.ini': 'x'});
    const outcomes = [];
    for (const wait of [(value) => value, (value) => later(value)]) {
      const calls = [];
      const counted = (name, answer) => (value) => (calls.push(name), wait(answer(value)));
      const config = {
        name: 'app',
        configFile: {search: 'a.ini', loaders: {ini: counted('loader', () => ({size: 'big'}))}},
        options: [
          option('jobs', 'Int', {validate: counted('function', (jobs) => jobs > 0 || 'too few')}),
          option('ports', '[Int]', {
            validate: z.array(
              z.number().refine(
                counted('schema', (port) => port > 0),
                'too low',
              ),
            ),
          }),
          option('size', 'Int'),
        ],
      };
      const args = ['--jobs', '0', '--ports', '-1'];
      outcomes.push(outcomes.length ? await mainWith(config, args, {cwd}) : runWith(config, args, {cwd}));
      expect(calls).to.deep.equal(['loader', 'function', 'schema']);
    }
    expect(outcomes[1]).to.deep.equal(outcomes[0]);
    expect(outcomes[1].stderr.match(/^error/gm)).to.have.length(3);
  });

  it("takes a schema's output, for a default too, and a rejection as a refusal", async () => {
    const validate = z.string().transform(async (text) => new URL(text).host);
    const config = one('String', {default: 'http://a/', validate});
    expect((await mainWith(config, [])).value.val).to.equal('a');
    expect((await mainWith(config, ['-v', 'x'])).stderr).to.match(/^error: -v is not valid: Invalid URL/);
  });

  it('ends on an ExitError or a ParseError, and passes on any other', async () => {
    const throwing = (error) => ({before: () => Promise.reject(error), action: () => expect.fail('it went on')});
    expect(await mainWith(throwing(new ExitError('no\nway', 4)), [])).to.deep.equal({
      stdout: '',
      stderr: 'error: no\nway\n',
      status: 4,
      value: undefined,
    });
    expect(await mainWith(throwing(new ExitError('')), [])).to.include({stderr: '', status: 1});
    expect(await mainWith(throwing(new ParseError('INVALID_VALUE', 'bad')), [])).to.include({
      stderr: "error: bad\n\nRun 'app --help' for usage.\n",
      status: 2,
    });
    expect((await mainWith(throwing(new ParseError('only text')), [])).stderr).to.match(/^error: only text\n/);
    const bug = new TypeError('a bug');
    expect(await rejectionOf(mainWith(throwing(bug), []))).to.equal(bug);
    expect(() => new ExitError('no', 256)).to.throw(DefinitionError, /0 to 255/);
  });

  it('loses no output in a slow pipe, and survives a closed one', () => {
    const cwd = linkedFolderWith({
      'app.js': `const {main, ExitError} = require('optwright/cli');
        main({action({_: [how]}, {stdout}) {
          stdout.write(('x'.repeat(99) + '\\n').repeat(3000));
          if (how) throw how === 'exit' ? new ExitError('stop', 4) : new Error('bug');
        }});`,
    });
    const piped = (line) =>
      spawnSync('bash', ['-o', 'pipefail', '-c', `"$0" app.js ${line}`, process.execPath], {
        cwd,
        env: plainEnv,
        encoding: 'utf8',
      });
    expect(piped('exit | (sleep 0.3; wc -l)')).to.include({stdout: '3000\n', stderr: 'error: stop\n', status: 4});
    expect(piped('bug | (sleep 0.3; wc -l)')).to.include({stdout: '3000\n', status: 1});
    expect(piped('| head -c1')).to.include({stdout: 'x', stderr: '', status: 0});
  });

  it('is what run points to', () => {
    for (const config of [
      {action() {}},
      {commands: [{command: 'a', before() {}}]},
      {commands: [{command: 'a', load() {}}]},
    ])
      expect(() => runWith(config, [])).to.throw(DefinitionError, /\bmain\b/);
    expect(resolve({action: () => expect.fail('it acted')}, {args: []}).ok).to.equal(true);
  });

  it('loads a mocked module, which throws for an export that it lacks', async () => {
    const get = (exports, name) =>
      name in exports || name === 'then' || typeof name === 'symbol' ? exports[name] : expect.fail(`it read ${name}`);
    const mocked = new Proxy({action: (_, {stdout}) => stdout.write('mocked')}, {get});
    expect((await mainWith({commands: [{command: 'a', load: async () => mocked}]}, ['a'])).stdout).to.equal('mocked');
  });

  it('keeps the headings among commands in loadCommands', async () => {
    const {commands} = await loadCommands({commands: [{heading: 'Main'}, {command: 'a', load: () => ({append: 'b'})}]});
    expect(commands).to.deep.equal([{heading: 'Main'}, {command: 'a', append: 'b'}]);
  });

  it('has loadCommands for all that cannot load', async () => {
    const {config, calls} = lazyProgram();
    expect(optwright(await loadCommands(config)).parse('r add --jobs 1')).to.deep.equal({
      command: 'remote add',
      jobs: 1,
      _: [],
    });
    expect(calls.sort()).to.deep.equal(['load add', 'load remote', 'load status']);
    expect(config.commands[0].load).to.be.a('function');
  });
});
