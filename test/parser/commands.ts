import {expect} from 'chai';
import {cases, errorsOf, fails, flag, option} from '../support/notation';

const git = {
  options: [flag('verbose', {alias: 'v'}), flag('help', {overrideRequired: true})],
  commands: [
    {command: 'status', alias: ['st']},
    {command: 'secret', hidden: true},
    {
      command: 'remote',
      commandRequired: true,
      options: [option('timeout', 'Int', {default: 5})],
      commands: [
        {
          command: 'add',
          options: [flag('quiet'), flag('tags', {dependsOn: 'verbose'})],
          mutuallyExclusive: [['quiet', 'verbose']],
          positionals: [
            {name: 'remote-name', required: true},
            {name: 'ports', type: '[Int]'},
          ],
        },
      ],
    },
  ],
};
const copy = {
  positionals: [
    {name: 'count', type: 'Int', required: true},
    {name: 'mode', enum: ['a', 'b'], default: 'a'},
  ],
};

describe('commands and positionals', () => {
  cases('positionals', [
    [copy, ['-5'], {count: -5, mode: 'a', _: ['-5']}],
    [copy, ['0x10', 'b'], {count: 16, mode: 'b', _: ['0x10', 'b']}],
    [copy, {count: 1}, {count: 1, mode: 'a'}],
    [copy, [], fails('MISSING_REQUIRED', /^Argument <count> is required/)],
    [copy, ['x'], fails('INVALID_VALUE', /argument 'count'/)],
    [copy, ['1', 'c'], fails('INVALID_CHOICE')],
    [copy, ['1', 'a', 'more'], fails('UNEXPECTED_POSITIONAL', /'more'/)],
    [{positionals: [{name: 'files', type: '[String]'}]}, ['a,b', '[c]'], {files: ['a,b', '[c]'], _: ['a,b', '[c]']}],
  ]);

  cases('commands', [
    [git, [], {}],
    [git, ['st', 'remote'], {command: 'status', _: ['remote']}],
    [git, ['--', 'status'], {_: ['status']}],
    [
      git,
      '-v remote --timeout 1 add o 1 --tags 2',
      {
        command: 'remote add',
        verbose: true,
        timeout: 1,
        tags: true,
        remoteName: 'o',
        ports: [1, 2],
        _: ['o', '1', '2'],
      },
    ],
    [git, {command: 'remote add', remoteName: 'o'}, {command: 'remote add', remoteName: 'o', timeout: 5}],
    [git, 'remote --help', {command: 'remote', help: true, timeout: 5}],
    [git, 'remote', fails('MISSING_COMMAND', /after 'remote': add/)],
    [git, 'remote add o -v --quiet', fails('MUTUALLY_EXCLUSIVE')],
    [git, 'remote ad', fails('UNKNOWN_COMMAND', /'remote ad' - perhaps you meant 'add'/)],
    [git, {command: 'stats'}, fails('UNKNOWN_COMMAND', /'status'/)],
    [{...git, positionals: [{name: 'file'}]}, 'x', {file: 'x', _: ['x']}],
    [{...git, positionalAnywhere: false}, 'status -v x -v', {command: 'status', verbose: true, _: ['x', '-v']}],
  ]);

  it('does not suggest a hidden command', () => {
    const [error] = errorsOf(git, 'secrets');
    expect([error.suggestions, error.hint]).to.deep.equal([[], 'choose status or remote']);
  });

  it('says which command an option belongs to', () => {
    expect(errorsOf(git, 'status --tags')[0].hint).to.equal("it belongs to the command 'remote add'");
  });

  it('reports nothing that only follows from a mistyped command', () => {
    expect(errorsOf(git, 'remot add --tags --verbose=maybe').map(({code}) => code)).to.deep.equal([
      'UNKNOWN_COMMAND',
      'INVALID_VALUE',
    ]);
  });
});
