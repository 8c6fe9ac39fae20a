// A mask must hide no word that the user needs.
import {expect} from 'chai';
import optwright from 'optwright';
import {ExitError} from 'optwright/cli';
import {mainWith} from '../support/main';
import {edition2, option} from '../support/notation';
import {hidden, S, withPin as app} from '../support/settings';
import {prints, typed, typedCases} from '../support/typed';

describe('ordinary text', () => {
  async function shown(definition, args, message) {
    const action = () => Promise.reject(new ExitError(message));
    return (await mainWith({...edition2(definition), action}, args)).stderr.replace(/^error: |\n$/g, '');
  }
  const token = option('token', 'String', {secret: true});

  it('keeps the words of which a short secret is a part', async () => {
    const password = option('db-password', 'String', {default: 'postgres'});
    expect(await shown(password, [], 'is postgresql running?')).to.equal('is postgresql running?');
    expect(await shown(token, ['--token=test'], '3 tests in latest/')).to.equal('3 tests in latest/');
    expect(await shown(token, ['--token=test'], 'test, a_test, a%3Dtest')).to.equal(
      '********, a_********, a%3D********',
    );
    expect(await shown(token, ['--token=te5t'], 'late5ts')).to.equal('la********s');
    const parser = optwright(edition2({...token, validate: (value) => `${value.toUpperCase()} is not the latest`}));
    expect(parser.safeParse(['--token=test']).errors[0].summary).to.match(/: \*{8} is not the latest$/);
  });

  it('does not keep a secret whose variable was overridden', async () => {
    const action = (_, {env}) => Promise.reject(new ExitError(`bad ${env.APP_PIN}`));
    const {stderr} = await mainWith(app({action}), ['--pin=other'], {env: {APP_PIN: S}});
    expect(stderr).to.equal('error: bad ********\n');
  });

  it('keeps a path that only a name makes look secret', async () => {
    for (const file of ['./gcp.json', '../gcp.json', '~/gcp.json', '.\\gcp.json']) {
      const guessed = option('credentials', 'String');
      expect(await shown(guessed, ['--credentials', file], `cannot read ${file}`)).to.equal(`cannot read ${file}`);
      expect(await shown(token, ['--token', file], `cannot read ${file}`)).to.equal('cannot read ********');
    }
  });

  const taking = (positional) => app({positionals: [positional]});
  typedCases('after a secret', [
    [
      taking({name: 'files', type: '[ExistingFile]'}),
      typed(`--pin ${S} src/missing.txt`),
      prints(2, hidden, /"src\/missing\.txt" does not exist/),
    ],
    [
      taking({name: 'stage', enum: ['prod', 'test']}),
      typed(`--pin=${S} prdo`),
      prints(2, hidden, /"prdo"; did you mean prod/),
    ],
  ]);

  it('leaves out the words after a mistyped command that is not loaded', async () => {
    const commands = [{command: 'deploy', load: () => ({action() {}})}];
    const {stderr} = await mainWith({edition: 2, commands}, ['deplyo', 'production', 'eu', '--tag=v1']);
    expect(stderr.split('\n').slice(1, 3)).to.deep.equal(['  app deplyo … --tag=…', '      ^^^^^^']);
  });

  const guessed = app({}, option('credentials', 'String', {default: '~/key.json'}), option('set', 'Object'));
  const refusing = (message) => ({
    search: 'a.yaml',
    loaders: {'.yaml': () => expect.fail(message)},
  });
  typedCases('in what run prints', [
    [guessed, typed('--credentials ./gcp.json --set token=./t --bad'), prints(2, /\.\/gcp\.json --set token=\.\/t/)],
    [guessed, typed('', {files: {'a.json': {credentials: './gcp.json', all: 5}}}), prints(2, /gcp\.json/)],
    [guessed, typed('--show-config'), prints(0, /"~\/key\.json"/)],
    [guessed, typed('--help'), prints(0, /default: ~\/key\.json/)],
    [guessed, typed(`--credentials /${S} --bad`), prints(2, hidden)],
    [
      app({configFile: refusing(`Map keys must be unique at line 2: ${S} hunter`)}),
      typed('', {files: {'a.yaml': `# The keys must stay on one line. ${S}\npin: #hunter\npin: 2 # be unique`}}),
      prints(2, /Map keys must be unique at line 2: \*{8} \*{8}/),
    ],
  ]);
});
