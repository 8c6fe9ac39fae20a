// Masks that must hide the right word, and no other.
import {expect} from 'chai';
import fc from 'fast-check';
import optwright from 'optwright';
import {ExitError} from 'optwright/cli';
import {mainWith} from '../support/main';
import {edition2, flag, option} from '../support/notation';
import {resolveIn, runWith} from '../support/program';
import {addFiles, folderWith} from '../support/project';
import {holds} from '../support/property';
import {never, prints, typed, typedCases} from '../support/typed';

const S = 'Zq8xWv3Kp7Lm';
const hidden = never(/Zq8x/);
const app = (extra = {}, ...options) => ({
  ...edition2(option('pin', 'String', {secret: true, alias: 'p', formerly: 'code'}), flag('all'), ...options),
  envPrefix: 'APP',
  argFiles: true,
  configFile: {search: 'a.json'},
  envFile: {search: '.env'},
  builtIns: {showConfig: true},
  ...extra,
});
const taking = (...positionals) => app({positionals});

describe('a marked secret', () => {
  typedCases('whose quotes were forgotten', [
    [taking({name: 'site'}), typed(`--pin Bearer ${S} prod`), prints(2, hidden, /unexpected/)],
    [taking({name: 'count', type: 'Int'}), typed(`--pin=Bearer ${S}`), prints(2, hidden, /whole number/)],
    [taking({name: 'files', type: '[ExistingFile]'}), typed(`a -p Bearer ${S}`), prints(2, hidden, /"a" does not/)],
    [taking({name: 'site'}), typed(`--pin ${S} --all prod --bad`), prints(2, hidden, /--all prod --bad/)],
    [app({commands: [{command: 'go'}]}), typed(`--pin ${S} go --bad`), prints(2, hidden, /go --bad/)],
  ]);

  typedCases('under its variable or its key', [
    [app(), typed(`APP_PIN=${S}`), prints(2, hidden, /APP_PIN=\*{8}/)],
    [app(), typed('', {files: {'a.json': {all: {pin: S}}}}), prints(2, hidden, /all must be/)],
    [app(), typed('', {env: {APP_ALL: `APP_PIN=${S}`}}), prints(2, hidden, /APP_ALL=APP_PIN=/)],
    [app({}, option('set', 'Object')), typed(`--set pin=${S},p=1 --show-config`), prints(0, hidden, /"p":1/)],
    [app({}, option('set', 'Object')), typed('--set pin=4711 --show-config'), prints(0, never(/4711/))],
    [
      app({}, option('run', 'String')),
      typed(['--run', `go --pin ${S}`, '--show-config']),
      prints(0, hidden, /go --pin/),
    ],
    [
      app({}, option('set', '{pin: Int}')),
      typed('--set pin=4711 --show-config'),
      prints(0, /^ {2}"set": \{"pin":4711/m),
    ],
    [app({}, option('set', 'Object', {secret: false})), typed('--set pin=a --show-config'), prints(0, /"pin":"a"/)],
    [app(), typed('APP_PIN_FILE=/run/pin'), prints(2, /APP_PIN_FILE=\/run\/pin/)],
  ]);

  it('appears in no error or warning, whatever the mistake', () => {
    const named = ['--pin S', '--pin=S', '-p S', '-pS', '--code S', '--pni S', '--pin:S'];
    const keyed = [
      'APP_PIN = S',
      'pin: S',
      'APP_PIN=S',
      'APP_CODE=S',
      '--set pin=S',
      '--set APP_PIN=S',
      '--set a:{pin:S}',
      '--port APP_PIN=S',
    ];
    const unquoted = [...named, 'APP_PIN=S'].flatMap((use) =>
      ['Bearer S', 'a b S'].map((words) => use.replace('S', words)),
    );
    const line = fc.tuple(
      fc.constantFrom('', 'a', '--all', '--set k=1'),
      fc.constantFrom(...named, ...keyed, ...unquoted),
      fc.constantFrom('', 'prod', '--all b', '--prot 80', '--port x', '1 2'),
    );
    const positionals = fc.constantFrom(
      [],
      [{name: 'a'}],
      [
        {name: 'a', type: 'Int'},
        {name: 'b', enum: ['x']},
      ],
      [{name: 'a', type: '[ExistingFile]'}],
      [{name: 'a', type: '[String]', validate: (items) => `not ${items.join(' ')}`}],
      [{name: 'a', type: '[String]', validate: /^x/}],
    );
    const cwd = folderWith();
    let failures = 0;
    holds(1500, line, positionals, fc.boolean(), (parts, wanted, isInFile) => {
      const text = parts.join(' ').replace('S', S).trim();
      const config = app({positionals: wanted}, option('set', '{String: Int}'), option('port', 'Port'));
      const words = isInFile ? ['@args'] : text.split(' ');
      const {errors = []} = resolveIn(addFiles(cwd, {args: text}), config, words);
      const messages = errors.map(({message}) => message);
      expect(runWith(config, words, {cwd}).stderr + JSON.stringify([errors, messages]), text).not.to.match(/Zq8x/);
      if (errors.length) failures++;
    });
    expect(failures).to.be.above(1000);
  });
});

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

describe('an error as JSON', () => {
  const parser = optwright({...edition2(option('n', '[Int]')), positionals: [{name: 'all', type: '[Int]'}]});
  const faultIn = ({words, index, start, end}) => words[index].slice(start, end);

  it('holds only the near part of a long line', () => {
    const words = Array.from({length: 3000}, (_, index) => `file${index}`);
    const {errors} = parser.safeParse(words);
    const json = JSON.stringify(errors);
    expect(json.length).to.be.below(3000 * 500);
    expect(JSON.parse(json).map(({place}) => faultIn(place))).to.deep.equal(words);
    expect(errors[9].place.words).to.deep.equal(words);
  });

  it('holds only the near part of a long word, and all of a short line', () => {
    const [long] = parser.safeParse(['-n', `${'1,'.repeat(9000)}x${',1'.repeat(9000)}`]).errors;
    expect(JSON.stringify(long).length).to.be.below(3000);
    expect(faultIn(long.toJSON().place)).to.equal('x');
    const [short] = parser.safeParse([...'123456789', 'x']).errors;
    expect(short.toJSON().place).to.deep.equal(short.place);
  });
});
