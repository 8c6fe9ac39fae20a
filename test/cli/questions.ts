import {expect} from 'chai';
import {PassThrough} from 'node:stream';
import {setImmediate as later} from 'node:timers/promises';
import optwright, {DefinitionError} from 'optwright';
import {ExitError, resolve} from 'optwright/cli';
import {z} from 'zod';
import {mainWith, rejectionOf} from '../support/main';
import {flag, option} from '../support/notation';
import {runWith} from '../support/program';
import {folderWith} from '../support/project';
import {describeQuestionsInAProcess} from '../support/questions';

const asking = (name, type, extra) => option(name, type, {prompt: true, ...extra});
const PORT = asking('port', 'Port', {required: true, prompt: 'Which port?'});

async function answered(config, answers, args = [], io = {}) {
  const asked = [];
  let sources;
  const ask = async (question) => (asked.push(question), answers[asked.length - 1]);
  const action = (_, context) => void (sources = context.sources);
  const seen = await mainWith({edition: 2, action, ...config}, args, {ask, ...io});
  return {...seen, asked, sources, questions: asked.map(({question}) => question)};
}

describe('questions', () => {
  it('are asked in order, for what no layer gave', async () => {
    const config = {
      envPrefix: 'APP',
      configFile: {search: 'app.json'},
      options: [
        ...['entered', 'set', 'filed'].map((name) => asking(name, 'Int')),
        option('silent', 'Int'),
        flag('yes', {prompt: ({table, jobs}) => `Drop ${table}, ${jobs}?`}),
        asking('jobs', 'Int', {default: 2, description: 'How many jobs'}),
      ],
      positionals: [{name: 'table', prompt: true}],
    };
    const io = {env: {APP_SET: '2'}, cwd: folderWith({'app.json': {filed: 3}})};
    const {asked, value, sources} = await answered(config, [' users ', 'Y', '5'], ['--entered=1'], io);
    expect(asked).to.deep.equal([
      {question: 'table', secret: false},
      {question: 'Drop users, 2?', choices: ['yes', 'no'], secret: false},
      {question: 'How many jobs', default: '2', secret: false},
    ]);
    expect(value).to.deep.equal({entered: 1, set: 2, filed: 3, table: 'users', yes: true, jobs: 5});
    expect([sources.table, sources.yes, sources.jobs]).to.deep.equal(Array(3).fill({kind: 'input'}));
  });

  it('include those of the parents and of a loaded command', async () => {
    const load = () => ({options: [asking('jobs', 'Int')], action() {}});
    const {value} = await answered({options: [PORT], commands: [{command: 'a', load}]}, ['80', '2'], ['a']);
    expect(value).to.deep.equal({command: 'a', port: 80, jobs: 2});
  });

  for (const [definition, wrong, problem, right, value] of [
    [PORT, 'http', /^--port must be a port/, '80', 80],
    [PORT, '', /^an answer is required$/, '80', 80],
    [flag('go', {prompt: true, required: true}), 'maybe', /^answer yes or no$/, 'n', false],
    [asking('color', 'String', {enum: ['red', 'blue']}), 'rde', /did you mean "?red/, 'red', 'red'],
    [asking('jobs', 'Int', {min: 1}), '0', /at least 1/, '1', 1],
    [asking('loud', 'Int', {count: true}), 'very', /very/, '3', 3],
    [asking('tags', '[Int]', {multi: true}), '1,x', /"x"/, '1, 2', [1, 2]],
    [asking('dir', 'ExistingDirectory'), '/no/such', /no\/such/, '~', '/tmp'],
    [
      asking('db', '{host: String, port: Int}', {dotted: true}),
      'host: a',
      /port/,
      'host: a, port: 1',
      {host: 'a', port: 1},
    ],
    [
      asking('name', 'String', {validate: (name) => later(name !== 'root' || 'it is taken')}),
      'root',
      /taken/,
      'b',
      'b',
    ],
    [asking('ids', '[Int]', {validate: z.array(z.number()).min(1).transform(String)}), '', /required/, '1,2', '1,2'],
  ]) {
    it(`come again with the error, for "${wrong}" as --${definition.option}`, async () => {
      const seen = await answered({options: [definition]}, [wrong, right], [], {env: {HOME: '/tmp'}});
      expect(seen.value, seen.stderr).to.deep.equal({[definition.option]: value});
      expect(seen.asked).to.have.length(2);
      expect(seen.asked[0]).not.to.have.property('problem');
      expect(seen.asked[1].problem).to.match(problem);
    });
  }

  it('take an empty answer, or none, for the default or for nothing', async () => {
    const options = [
      asking('site', 'URL', {default: 'https://me:hunter2@host/'}),
      flag('color', {prompt: true, default: true}),
      flag('force', {prompt: true}),
      asking('tags', '[String]'),
      asking('note', 'String'),
    ];
    for (const answer of ['', undefined]) {
      const {value, asked, sources} = await answered({options}, Array(5).fill(answer));
      expect({...value, site: value.site.host}).to.deep.equal({site: 'host', color: true, force: false, tags: []});
      expect(asked.map((each) => each.default)).to.deep.equal(['https://me:********@host/', 'yes', ...Array(3)]);
      expect(sources.site.kind).to.equal('default');
    }
  });

  it('end in the usual error when a required one has no answer', async () => {
    const needsIds = asking('ids', '[Int]', {validate: z.array(z.number()).min(1)});
    for (const definition of [PORT, needsIds]) {
      const config = {options: [definition, asking('name', 'String')]};
      const {status, stderr, asked} = await answered(config, []);
      expect([status, asked.length]).to.deep.equal([2, 1]);
      expect(stderr)
        .to.contain('is required')
        .and.equal((await mainWith({edition: 2, ...config})).stderr);
    }
  });

  it('are not put for ever to one who always says the same', async () => {
    for (const [answer, error] of [
      ['http', /^error: --port must be a port.*\n {2}hint.*\n\nRun/],
      ['', /^error: --port is required\n\nRun/],
    ])
      expect((await mainWith({options: [PORT]}, [], {ask: () => answer})).stderr).to.match(error);
  });

  it('are not asked when the input has other errors, or asks for something else', async () => {
    const config = {
      builtIns: {showConfig: true},
      configFile: {option: 'config'},
      options: [PORT, option('config', 'Path'), option('jobs', 'Int'), flag('list', {overrideRequired: true})],
    };
    for (const [word, status] of [
      ['--prot', 2],
      ['--jobs=x', 2],
      ['--port=x', 2],
      ['--config=missing.json', 2],
      ['--help', 0],
      ['--show-config', 0],
      ['--list', undefined],
    ])
      expect(await answered(config, ['80'], [word]), word).to.deep.include({status, asked: []});
    const lacking = {options: [PORT, option('host', 'String', {required: true})]};
    expect(await answered(lacking, ['80'])).to.deep.include({status: 2, asked: []});
  });

  it('keep to the rules between options', async () => {
    const exclusive = {
      options: [asking('file', 'String'), asking('url', 'String')],
      mutuallyExclusive: [['file', 'url']],
    };
    expect((await answered(exclusive, ['a', 'b'])).value).to.deep.equal({file: 'a'});
    expect((await answered(exclusive, ['', 'b'])).value).to.deep.equal({url: 'b'});
    expect((await answered(exclusive, ['a'], ['--url=b'])).value).to.deep.equal({url: 'b'});

    const login = {options: [asking('user', 'String', {dependsOn: 'pin'}), asking('pin', 'Int', {dependsOn: 'user'})]};
    expect((await answered(login, ['', '1'])).questions).to.deep.equal(['user']);
    expect((await answered(login, ['ann', '1'])).value).to.deep.equal({user: 'ann', pin: 1});
    expect((await answered(login, ['1'], ['--user=ann'])).value).to.deep.equal({user: 'ann', pin: 1});
    expect((await answered(login, ['ann', ''])).stderr).to.match(/^error: --user needs --pin/);

    const remote = ({mode}) => mode === 'ssh';
    const host = asking('host', 'String', {required: remote, prompt: (values) => (remote(values) ? 'Host?' : '')});
    const modes = {options: [asking('mode', 'String'), host]};
    expect((await answered(modes, ['ssh', '', 'a'])).value).to.deep.equal({mode: 'ssh', host: 'a'});
    expect((await answered(modes, ['local'])).questions).to.deep.equal(['mode']);
  });

  it('take "no" for a flag that is not used, in both editions', async () => {
    for (const edition of [1, 2]) {
      const options = [asking('json', 'Boolean'), asking('yaml', 'Boolean')];
      const formats = await answered({edition, options, mutuallyExclusive: [['json', 'yaml']]}, ['n', 'y']);
      expect(formats.value).to.include({json: false, yaml: true});
      const secure = [asking('tls', 'Boolean', {dependsOn: 'cert'}), asking('cert', 'String')];
      expect((await answered({edition, options: secure}, ['n', ''])).value).to.include({tls: false});
    }
  });

  it('check an answer that equals the value of an option that is not given', async () => {
    const options = [
      asking('accept', 'Boolean', {validate: (accepts) => accepts || 'the terms must be accepted'}),
      asking('level', 'Int', {count: true, min: 1}),
      asking('ids', '[Int]', {validate: (ids) => ids.length > 0}),
    ];
    const {value} = await answered({options}, ['n', 'y', '0', '2', '[]', '3']);
    expect(value).to.deep.equal({accept: true, level: 2, ids: [3]});
  });

  it('are not asked for a command that has no action', async () => {
    const config = {edition: 2, commands: [{command: 'serve', options: [PORT]}]};
    const error = await rejectionOf(mainWith(config, ['serve'], {ask: () => expect.fail('it asked')}));
    expect(String(error)).to.match(/^DefinitionError: Command 'serve' has no 'action'/);
  });

  it("never show a secret's answer, default or choices", async () => {
    const validate = (text) => text.length > 8 || `${text} is too short`;
    for (const definition of [
      asking('pin', 'String', {secret: true, validate, default: 'hunter2 too'}),
      asking('password', 'String', {validate}),
      asking('pin', 'Int', {secret: true}),
      asking('pin', 'String', {secret: true, enum: ['hunter22']}),
    ]) {
      const seen = await answered({options: [definition]}, Array(99).fill('hunter2'));
      expect(seen.asked[0].secret).to.equal(true);
      for (const text of [seen.asked[1].problem, seen.stderr]) expect(text).to.match(/too short|must be/);
      expect(JSON.stringify(seen)).not.to.contain('hunter2');
    }
    const action = ({pin}) => Promise.reject(new ExitError(`${pin} was refused`));
    const refused = await answered({options: [asking('pin', 'String', {secret: true})], action}, ['hunter2']);
    expect(refused.stderr).to.equal('error: ******** was refused\n');
    expect((await answered({options: [asking('token', 'String')]}, [' a '])).value.token).to.equal(' a ');
  });

  it('end on an ExitError from io.ask, and refuse an answer that is no text', async () => {
    const ask = () => Promise.reject(new ExitError('', 130));
    expect(await mainWith({options: [PORT]}, [], {ask})).to.include({status: 130, stderr: ''});
    expect(await rejectionOf(answered({options: [PORT]}, [80]))).to.be.instanceOf(DefinitionError);
  });

  it('are asked only by main', () => {
    const ask = () => expect.fail('it asked');
    expect(resolve({options: [PORT]}, {args: [], ask}).errors[0].code).to.equal('MISSING_REQUIRED');
    expect(() => optwright({options: [PORT]}).parse('')).to.throw(/--port is required/);
    expect(() => runWith({options: [PORT]}, [])).to.throw(DefinitionError, /\bmain\b/);
  });

  it('are not asked after --no-input, even through io.ask', async () => {
    const config = {builtIns: {noInput: true}, options: [PORT, asking('jobs', 'Int', {default: 2})]};
    const refused = await answered(config, ['80'], ['--no-input']);
    expect(refused).to.deep.include({status: 2, asked: []});
    expect(refused.stderr).to.match(/^error: --port is required/);
    expect(await answered(config, ['3'], ['--port=80', '--no-input'])).to.deep.include({value: {port: 80, jobs: 2}});
    expect((await answered(config, ['80', '3'])).value).to.deep.equal({port: 80, jobs: 3});
    expect((await answered(config, [], ['--help'])).stdout).to.match(/--no-input +Ask no questions/);
    expect((await answered({options: [PORT]}, [], ['--help'])).stdout).not.to.contain('--no-input');
  });

  it('need two terminals, no CI, and a stdin that did not hold the config', async () => {
    const config = {configFile: {option: 'config'}, options: [PORT, option('config', 'Path')]};
    async function isAsked({input = true, output = true, args = [], env = {}}) {
      let shown = '';
      // As a terminal does after Ctrl-D, it gives the config, and can then be read again.
      const stdin = Object.assign(new PassThrough().end('80\n'), {
        isTTY: input,
        async *[Symbol.asyncIterator]() {
          yield '{}';
        },
      });
      const stderr = {isTTY: output, write: (text) => (shown += text)};
      const {value} = await mainWith(config, args, {stdin, stderr, env});
      expect(shown).to.match(value ? /^Which port\? \n$/ : /^[^?]*--port is required/);
      return value?.port === 80;
    }
    for (const CI of [undefined, '', '0', 'false', 'False']) expect(await isAsked({env: {CI}}), CI).to.equal(true);
    for (const change of [
      {input: false},
      {output: false},
      {env: {CI: '1'}},
      {env: {CI: 'true'}},
      {args: ['--config=-']},
    ])
      expect(await isAsked(change), JSON.stringify(change)).to.equal(false);
  });

  it('put long choices and the first lines of a question above the prompt', async () => {
    const regions = ['europe-west', 'europe-north', 'america-east', 'america-west'];
    const options = [
      option('region', 'String', {enum: regions, prompt: 'It cannot be moved later.\nRegion:'}),
      flag('public', {prompt: 'Public?', default: 'false'}),
    ];
    let shown = '';
    const stdin = Object.assign(new PassThrough(), {isTTY: true});
    stdin.write('europe-west\r\ny\r\n');
    const {value} = await mainWith({options}, [], {stdin, stderr: {isTTY: true, write: (text) => (shown += text)}});
    expect(value).to.include({region: 'europe-west', public: true});
    expect(shown).to.equal(
      `Choices: ${regions.join(', ')}\nIt cannot be moved later.\nRegion: \nPublic? (yes, no) [no] \n`,
    );
  });

  describeQuestionsInAProcess(() => [process.execPath]);
});
