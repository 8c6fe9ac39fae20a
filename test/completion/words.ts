import {expect} from 'chai';
import {offered, offers} from '../support/tab';

const flag = (option, more) => ({option, type: 'Boolean', ...more});
const choice = (option, choices, more) => ({option, type: 'String', enum: choices, ...more});

describe('completion of the ways to give a value', () => {
  const config = {
    options: [
      flag('v'),
      choice('output', ['file', 'pipe'], {alias: 'o'}),
      {option: 'I', type: '[ExistingDirectory]', repeatable: true},
      choice('color', ['always', 'never'], {alias: 'c', implicit: 'always', takesNext: true}),
      choice('untracked', ['no', 'all'], {alias: 'u', implicit: 'all'}),
      choice('sort', ['-size', '--output=x'], {allowDash: true}),
      choice('many', ['one', '--on'], {type: '[String]', multi: true, allowDash: true}),
    ],
    commands: [{command: 'add'}],
    positionals: [{name: 'what', enum: ['any']}],
  };
  offers(config, {
    '-ofi': ['-ofile'],
    '-vop': ['-vopipe'],
    '-o=': ['-o=file', '-o=pipe'],
    '-o': ['-o'],
    '-Iinc': ['-I<directories>'],
    '-un': ['-uno'],
    '-u ': ['add', 'any'],
    '--color a': ['add', 'always', 'any'],
    '--color --out': ['--output'],
    '--color --output=p': ['--output=pipe'],
    '--sort -': ['-size', '--output=x'],
    '--sort --output=': ['--output=x'],
    '--many --o': ['--on'],
    '--many one --o': ['--output', '--on'],
    '--many one ': ['one', '--on'],
    '--nosuch=': [],
  });
  offers({...config, attachedValues: false}, {'-op': []});
});

describe('completion of commands', () => {
  offers(
    {
      builtIns: {help: false, version: false, completion: {hidden: true}},
      options: [choice('format', ['json'], {alias: 'f'}), choice('level', ['high'], {alias: 'l'})],
      commands: [{command: 'rm', options: [choice('force', ['yes'], {alias: 'f'}), choice('level', ['deep'])]}],
    },
    {'rm -': ['--format', '--force', '-f', '--level'], 'rm -f ': ['yes'], 'rm --level ': ['deep'], '-f ': ['json']},
  );

  offers(
    {
      options: [flag('quiet')],
      defaultCommand: 'dev',
      commands: [
        {command: 'dev', options: [choice('port', ['80'])], positionals: [{name: 'app', enum: ['blog']}]},
        {command: 'build', alias: 'make', commands: [{command: 'docs', positionals: [{name: 'file'}]}]},
        {command: 'debug', hidden: true},
      ],
    },
    {
      '': ['dev', 'build', 'blog'],
      '--quiet b': ['build', 'blog'],
      m: ['make'],
      '--p': ['--port'],
      '--port ': ['80'],
      '--port 80 ': ['blog'],
      'dev ': ['blog'],
      'blog ': [],
      '-- ': ['blog'],
      'build --p': [],
      'help ': ['dev', 'build'],
      'help build ': ['docs'],
      'help build docs ': [],
    },
  );
});

describe('completion of the options that run adds', () => {
  const options = [flag('quiet'), flag('quaint', {hidden: true})];
  const builtIns = {help: {alias: '?'}, version: {hidden: true}, showConfig: {alias: 'S'}};
  offers(
    {options, builtIns},
    {
      '-': ['--quiet', '--no-quiet', '--help', '-?', '--completion', '--show-config', '-S'],
      '--completion ': ['bash', 'zsh', 'fish', 'nu', 'powershell'],
      '--completion=z': ['--completion=zsh'],
      '--help=q': ['--help=quiet'],
      '--version=': [],
    },
  );
  offers({builtIns: {help: false, version: false}}, {'-': ['--completion']});
  offers({options, builtIns: {completion: false}}, {'-': []});
});

describe('completion of positionals', () => {
  const named = (name, more) => ({name, enum: [name], ...more});
  const rest = {name: 'rest', type: '[String]', enum: ['x', '--quick', '--jobs=1']};
  offers(
    {
      options: [flag('quiet')],
      commands: [
        {command: 'exec', positionalAnywhere: false, positionals: [rest]},
        {command: 'wrap', allowUnknown: 'positional', positionals: [named('first'), rest]},
        {command: 'test', positionals: [named('suite'), named('node', {afterDashes: true})]},
        {command: 'cp', positionals: [named('from', {type: '[String]', required: true}), named('to'), named('mode')]},
        {command: 'tar', positionals: [named('file', {type: '[String]'}), named('to'), {...rest, afterDashes: true}]},
      ],
    },
    {
      'exec --q': ['--quiet'],
      'exec x --q': ['--quick'],
      'wrap --other ': ['x', '--quick', '--jobs=1'],
      'wrap first --q': ['--quiet', '--quick'],
      'wrap first --jobs=': ['--jobs=1'],
      'test ': ['suite'],
      'test suite ': [],
      'test -- ': ['node'],
      'test -- node ': [],
      'cp ': ['from'],
      'cp from ': ['from', 'to'],
      'cp from to ': ['from', 'to', 'mode'],
      'tar ': ['file', 'to'],
      'tar file to ': ['file', 'to'],
      'tar file -- --q': ['--quick'],
    },
  );
});

describe('completion of commands that have load', () => {
  const whole = {options: [choice('port', ['80'])], positionals: [{name: 'app', enum: ['web']}]};
  for (const [line, words, loaded] of [
    ['', ['dev', 'build', 'lost'], []],
    ['b', ['build'], []],
    ['--quiet --region eu d', ['dev'], []],
    ['help ', ['dev', 'build', 'lost'], []],
    ['w', ['web'], ['dev']],
    ['--p', ['--port'], ['dev']],
    ['--port ', ['80'], ['dev']],
    ['--region ', ['eu'], ['dev']],
    ['build --p', ['--port'], ['build']],
    ['lost --q', [], ['lost']],
  ]) {
    it(`loads ${loaded[0] ?? 'none'} for ${JSON.stringify(line)}`, async () => {
      const calls = [];
      const commands = ['dev', 'build', 'lost'].map((command) => ({
        command,
        load: () => (calls.push(command), command === 'lost' ? Promise.reject(new Error('No module')) : whole),
      }));
      const config = {options: [flag('quiet'), choice('region', ['eu'])], defaultCommand: 'dev', commands};
      expect([await offered(config, line), calls]).to.deep.equal([words, loaded]);
    });
  }
});
