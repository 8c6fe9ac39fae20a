import {expect} from 'chai';
import {DefinitionError, ParseError} from 'optwright';
import {main} from 'optwright/cli';
import {errorsOf, flag, option} from '../support/notation';

const app = {
  name: 'app',
  options: [option('port', 'Port', {alias: 'p'}), option('token', 'String'), flag('json')],
  commandRequired: true,
  commands: [
    {command: 'show', action: (_, {help, stdout}) => stdout.write(help())},
    {command: 'fail', action: () => Promise.reject(new ParseError('INVALID_VALUE', 'no good'))},
  ],
};

async function seenWith(hooks, line) {
  const seen = {stdout: '', stderr: '', status: undefined, thrown: undefined};
  const stream = (name) => ({write: (text) => (seen[name] += text)});
  const io = {args: line.split(' '), env: {}, stdout: stream('stdout'), stderr: stream('stderr')};
  await main({...app, ...hooks}, {...io, exit: (status) => (seen.status = status)}).catch((bug) => (seen.thrown = bug));
  return seen;
}

describe('renderHelp', () => {
  const renderHelp = ({path}, {option: name = 'all'}) => `[${path}] ${name}\n`;

  for (const [line, stdout] of [
    ['--help', '[] all\n'],
    ['help show', '[show] all\n'],
    ['show --help -p', '[show] port\n'],
    ['show', '[show] all\n'],
  ])
    it(`serves ${line}`, async () => expect(await seenWith({renderHelp}, line)).to.include({stdout, stderr: ''}));

  it('serves the help after a missing command', async () =>
    expect((await seenWith({renderHelp}, '--json')).stderr).to.match(/^error: [^]*\n\n\[\] all\n$/));

  it('changes nothing by returning the text', async () => {
    for (const line of ['--help', '--help port', '--json'])
      expect(await seenWith({renderHelp: (_, {text}) => text}, line)).to.deep.equal(await seenWith({}, line));
  });
});

describe('renderErrors', () => {
  it('gets the errors, the usual text and the words, and leaves the status', async () => {
    const renderErrors = (errors, context) => JSON.stringify({codes: errors.map(({code}) => code), ...context});
    for (const [line, codes] of [
      ['show -p x --nope', ['INVALID_VALUE', 'UNKNOWN_OPTION']],
      ['fail', ['INVALID_VALUE']],
    ]) {
      const {stderr, status} = await seenWith({renderErrors}, line);
      const text = (await seenWith({}, line)).stderr.trimEnd();
      expect([JSON.parse(stderr), status]).to.deep.equal([{codes, text, args: line.split(' ')}, 2]);
    }
  });

  it('prints nothing for the empty text', async () =>
    expect(await seenWith({renderErrors: () => ''}, '--nope')).to.include({stderr: '', status: 2}));
});

describe('a hook with a bug', () => {
  const bug = new TypeError('oops');
  const broken = () => {
    throw bug;
  };

  it("is thrown on, after the user's error is printed", async () => {
    for (const hook of ['renderErrors', 'renderHelp']) {
      const {stderr, thrown, status} = await seenWith({[hook]: broken}, '--json');
      expect(stderr).to.match(/^error: .*command/);
      expect([thrown, status]).to.deep.equal([bug, undefined]);
    }
  });

  it('is named if it returns no string', async () => {
    const {stderr, thrown} = await seenWith({renderErrors: async () => 'late'}, 'show --nope');
    expect(stderr).to.contain('unknown option --nope');
    expect(thrown).to.be.instanceOf(DefinitionError);
    expect(thrown.message).to.contain("'renderErrors' must return a string, not Promise");
  });
});

describe('a ParseError as JSON', () => {
  const asJson = (definition, words) => JSON.stringify(errorsOf(definition, words));

  it("has its details, and the user's text as text", () => {
    const typed = '"\n\x1b[31m\\';
    const [error] = JSON.parse(asJson(app, ['show', '-p', typed]));
    expect(error).to.deep.include({
      code: 'INVALID_VALUE',
      option: 'port',
      argument: typed,
      place: {words: ['show', '-p', typed], index: 2, start: 0, end: typed.length},
      source: {kind: 'input'},
      suggestions: [],
    });
    expect(error.summary).to.match(/must be a port/);
  });

  it('masks a secret that only its name tells, which the message does not', () => {
    const definition = {options: [option('token', '(String, Int)')]};
    expect(errorsOf(definition, ['--token', 'Zq8x'])[0].message).to.contain('Zq8x');
    expect(asJson(definition, ['--token', 'Zq8x']))
      .to.contain('"option":"token"')
      .and.not.contain('Zq8x');
  });
});
