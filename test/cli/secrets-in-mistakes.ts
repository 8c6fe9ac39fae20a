// A mistake may move a secret to where no option takes it.
import {expect} from 'chai';
import fc from 'fast-check';
import {flag, option} from '../support/notation';
import {resolveIn, runWith} from '../support/program';
import {addFiles, folderWith} from '../support/project';
import {holds} from '../support/property';
import {hidden, S, withPin as app} from '../support/settings';
import {never, prints, typed, typedCases} from '../support/typed';

const taking = (...positionals) => app({positionals});

describe('a marked secret', () => {
  typedCases('whose quotes were forgotten', [
    [taking({name: 'site'}), typed(`--pin Bearer ${S} prod`), prints(2, hidden, /unexpected/)],
    [taking({name: 'count', type: 'Int'}), typed(`--pin=Bearer ${S}`), prints(2, hidden, /whole number/)],
    [taking({name: 'files', type: '[ExistingFile]'}), typed(`a -p Bearer ${S}`), prints(2, hidden, /"a" does not/)],
    [taking({name: 'site'}), typed(`--pin ${S} --all prod --bad`), prints(2, hidden, /--all prod --bad/)],
    [app({commands: [{command: 'go'}]}), typed(`--pin ${S} go --bad`), prints(2, hidden, /go --bad/)],
  ]);

  typedCases('is named in the hint for a word that may be a part of it', [
    [
      taking({name: 'stage', enum: ['prod']}),
      typed(`--pin Bearer ${S}`),
      prints(2, hidden, /hint: .*part of --pin.*quotes/),
    ],
    [taking({name: 'file', type: 'ExistingFile'}), typed(`--pin=a eyJh.Zq8xWv3K`), prints(2, hidden, /part of --pin,/)],
    [app(), typed(`--pin a --all b`), prints(2, never(/part of/))],
  ]);

  typedCases('that stands before its name', [
    [taking({name: 'site'}), typed(`${S} --pin`), prints(2, hidden, /--pin needs a value/)],
    [app({}, flag('v')), typed(`${S} -vp`), prints(2, hidden, /-p needs a value/)],
    [app(), typed(`${S} -p --all`), prints(2, hidden, /-p needs a value/)],
    [app({commands: [{command: 'go'}]}), typed(`${S} --pin`), prints(2, hidden, /unknown command/)],
    [app({commands: [{command: 'deploy'}]}), typed('deplyo --pin'), prints(2, /did you mean deploy/)],
    [taking({name: 'stage', enum: ['prod']}), typed('prod --pin'), prints(2, /app prod --pin/)],
    [taking({name: 'site'}), typed(`prod --pin ${S} --bad`), prints(2, hidden, /app prod --pin/)],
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
    const named = ['--pin S', '--pin=S', '-p S', '-pS', '--code S', '--pni S', '--pin:S', 'S --pin --all'];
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
    const unquoted = [...named.slice(0, -1), 'APP_PIN=S'].flatMap((use) =>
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
