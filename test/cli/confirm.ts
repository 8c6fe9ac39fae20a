import {expect} from 'chai';
import {PassThrough} from 'node:stream';
import {DefinitionError} from 'optwright';
import {mainWith, rejectionOf} from '../support/main';
import {flag, option} from '../support/notation';
import {folderWith} from '../support/project';

const QUESTION = 'Delete 3 releases?';

/** Runs a program that deletes once it has consent. */
async function prune({args = [], answers = [], yes, config, question = QUESTION, settings = {flag: 'yes'}, ...io}) {
  const [asked, steps] = [[], []];
  const program = {
    edition: 2,
    builtIns: {noInput: true},
    configFile: {search: 'app.json'},
    argFiles: true,
    options: [flag('yes', {alias: 'y', env: 'YES', ...yes}), option('token', 'String', {secret: true})],
    async action(_, context) {
      try {
        await {...context}.confirm(question, settings);
        steps.push('deleted');
      } finally {
        steps.push('finally');
      }
    },
    after: () => steps.push('after'),
    ...config,
  };
  const ask = (each) => answers[asked.push(each) - 1];
  const {status, stderr} = await mainWith(program, args, {ask, ...io});
  return {status, stderr, asked, steps: steps.join(' ')};
}

const CONSENTED = {status: undefined, stderr: '', steps: 'deleted finally after'};
const REFUSED = {status: 1, stderr: 'error: not confirmed\n', steps: 'finally after'};
const UNASKED = {status: 2, stderr: `error: --yes is required to confirm: ${QUESTION}\n`, steps: 'finally after'};

describe('confirm', () => {
  it('resolves on yes, and ends with 1 on no or Enter', async () => {
    for (const answer of ['y', ' YES ']) expect(await prune({answers: [answer]})).to.include(CONSENTED);
    for (const answer of ['n', 'no', '', ' ']) expect(await prune({answers: [answer]})).to.include(REFUSED);
  });

  it('asks again after any other answer, but not for ever', async () => {
    const question = {question: QUESTION, choices: ['yes', 'no'], default: 'no', secret: false};
    expect(await prune({answers: ['maybe', 'y']})).to.deep.equal({
      ...CONSENTED,
      asked: [question, {...question, problem: 'answer yes or no'}],
    });
    expect(await prune({ask: () => 'maybe'})).to.include(UNASKED);
  });

  it('takes the flag from the command line, an args file or a variable', async () => {
    const cwd = folderWith({words: '--yes'});
    for (const given of [{args: ['--yes']}, {args: ['-y']}, {args: ['@words'], cwd}, {env: {YES: '1'}}])
      expect(await prune(given), JSON.stringify(given)).to.deep.equal({...CONSENTED, asked: []});
  });

  it('takes no consent from a config file, a default, or a flag that is turned off', async () => {
    const cwd = folderWith({'app.json': {yes: true}});
    for (const given of [{cwd}, {yes: {default: true}}, {args: ['--no-yes'], env: {YES: '1'}}, {env: {YES: '0'}}])
      expect(await prune({...given, answers: ['n']}), JSON.stringify(given)).to.include(REFUSED);
    expect((await prune({cwd})).stderr).to.match(
      /^error: --yes is required to confirm, and does not count in a file: /,
    );
    expect(await prune({cwd, args: ['--yes']})).to.include(CONSENTED);
  });

  it('takes no consent from a flag that is followed by a word for no', async () => {
    const config = {positionals: [{name: 'files', type: '[String]'}]};
    for (const args of [
      ['--yes', 'false', 'a'],
      ['-y', '0'],
      ['a', '--yes', 'No'],
      ['-y', 'off'],
    ])
      expect(await prune({config, args, answers: ['n']}), args.join(' ')).to.include({status: 1});
    expect((await prune({config, args: ['-y', '0']})).stderr).to.match(
      /before the word 0; write -y=true or -y=false: /,
    );
    for (const args of [
      ['--yes', 'a'],
      ['0', '-y'],
      ['--yes=true', '0'],
      ['-y', '--', '0'],
      ['-y', '1'],
    ])
      expect(await prune({config, args}), args.join(' ')).to.include(CONSENTED);
  });

  it('takes no consent from an env file, which cannot stop a question either', async () => {
    const inFile = {config: {envFile: {search: '.env'}}, cwd: folderWith({'.env': 'YES=1\nCI=true\n'})};
    expect(await prune({...inFile, answers: ['n']})).to.include(REFUSED);
    expect(await prune({...inFile, env: {YES: '1'}})).to.include(CONSENTED);
    const stdin = Object.assign(new PassThrough().end('n\n'), {isTTY: true});
    expect(await prune({...inFile, ask: undefined, stdin, stderr: {isTTY: true, write() {}}})).to.include({status: 1});
  });

  it('ends with 2 and names the flag where nothing can be asked', async () => {
    expect(await prune({})).to.include(UNASKED);
    expect(await prune({ask: undefined, stdin: 'y\n'})).to.include(UNASKED);
    const usedUp = Object.assign(new PassThrough().destroy(), {isTTY: true});
    expect(await prune({ask: undefined, stdin: usedUp, stderr: {isTTY: true, write() {}}})).to.include({status: 2});
    expect(await prune({args: ['--no-input'], answers: ['y']})).to.deep.equal({...UNASKED, asked: []});
    expect(await prune({args: ['--no-input', '--yes']})).to.include(CONSENTED);
  });

  it('asks no more once Ctrl-D has ended the questions', async () => {
    let shown = '';
    const stdin = Object.assign(new PassThrough(), {isTTY: true});
    const write = (text) => (shown += text).endsWith(': ') && stdin.write('\x04');
    const config = {positionals: [{name: 'site', prompt: true}]};
    await prune({config, ask: undefined, stdin, stderr: {isTTY: true, write}, env: {NO_COLOR: '1'}});
    expect(shown).to.equal(`site: \n${UNASKED.stderr}`);
  });

  it('gives io.exit a plain 130 on Ctrl-C, even if the action catches the error', async () => {
    const stdin = Object.assign(new PassThrough().end('\x03'), {isTTY: true});
    const config = {action: (_, {confirm}) => confirm(QUESTION, {flag: 'yes'}).catch(() => {})};
    const stderr = {isTTY: true, write() {}};
    expect(await prune({config, ask: undefined, stdin, stderr})).to.include({status: 130, steps: 'after'});
  });

  it('asks again after a refusal that the action has caught', async () => {
    const outcomes = [];
    async function action(_, {confirm}) {
      for (const file of ['a', 'b']) outcomes.push(await confirm(file, {flag: 'yes'}).catch(({status}) => status));
    }
    expect(await prune({config: {action}, answers: ['n', 'y']})).to.include({status: undefined});
    expect(outcomes).to.deep.equal([1, undefined]);
  });

  it('masks the secrets in the question', async () => {
    const {asked, stderr} = await prune({args: ['--token=Zq8xWv3K'], question: 'Revoke Zq8xWv3K?'});
    expect([asked[0].question, stderr]).to.deep.equal([
      'Revoke ********?',
      'error: --yes is required to confirm: Revoke ********?\n',
    ]);
  });

  it('finds the flag of a parent', async () => {
    const action = (_, {confirm}) => confirm(QUESTION, {flag: 'yes'});
    const config = {commands: [{command: 'prune', action}]};
    expect(await prune({config, args: ['prune', '-y']})).to.deep.include({status: undefined, asked: []});
  });

  for (const [mistake, message] of [
    [{settings: {flag: 'yse'}}, /^confirm: the command has no Boolean option 'yse'; did you mean 'yes'\?$/],
    [{settings: {flag: 'token'}}, /no Boolean option 'token'/],
    [{settings: {flag: 'help'}}, /no Boolean option 'help'/],
    [{settings: null}, /as in \{flag: 'yes'\}/],
    [{question: ''}, /the question must be text/],
    [{args: [], answers: [true]}, /io\.ask must give text/],
  ]) {
    it(`tells the author: ${message.source}`, async () => {
      const error = await rejectionOf(prune({args: ['--yes'], ...mistake}));
      expect(error).to.be.instanceOf(DefinitionError);
      expect(error.message).to.match(message);
    });
  }
});
