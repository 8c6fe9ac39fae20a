import {expect} from 'chai';
import optwright from 'optwright';
import {config, flag, one, option} from '../support/notation';
import {never, prints, typed, typedCases, warns} from '../support/typed';

const exec = config(flag('exec', {restPositional: true}), option('shell', 'String', {restPositional: true}));
const inOrder = (...positionals) => ({positionalAnywhere: false, positionals});
const list = {name: 'args', type: '[String]'};
const verify = config(flag('verify', {default: true}), option('notes', 'String'));

describe('words', () => {
  typedCases('-- is dropped where it only ends the options', [
    [exec, typed('--exec -- ls -l'), {exec: true, _: ['ls', '-l']}],
    [exec, typed('a --shell sh -- ls'), {shell: 'sh', _: ['a', 'ls']}],
    [exec, typed('--exec -- -- ls'), {_: ['--', 'ls']}],
    [exec, typed('--exec ls -- -l'), {_: ['ls', '--', '-l']}],
    [{...exec, positionals: [list]}, typed('--exec -- ls -- a'), {args: ['ls', '--', 'a']}],
    [inOrder({name: 'from'}, {name: 'to'}), typed('a -- -b'), {from: 'a', to: '-b', _: ['a', '-b']}],
    [inOrder({name: 'from'}), typed('a --'), {_: ['a']}],
    [inOrder({name: 'pod'}, {name: 'program'}, list), typed('a -- ls -l'), {program: 'ls', args: ['-l']}],
    [inOrder({name: 'program'}, list), typed('rm -- -rf'), {args: ['--', '-rf']}],
  ]);

  it('stringify keeps a -- that is a word right after restPositional', () => {
    const parser = optwright(exec);
    const value = {exec: true, _: ['--', 'ls']};
    expect(parser.parse(parser.stringify(value))).to.deep.equal(value);
  });

  typedCases('a slip for a negation is not sent to its opposite', [
    ...['--noverify', '-no-verify', '-noverify', '--noVerify', '--no_verify', '--no-verfy', '--not-verify'].map(
      (word) => [verify, typed(word), prints(2, /did you mean --no-verify\?/)],
    ),
    [config(flag('verify'), option('n', 'Int')), typed('-no-verify'), prints(2, /did you mean --no-verify\?/)],
    [verify, typed('--note'), prints(2, /did you mean --notes\?/)],
    [verify, typed('--verfy'), prints(2, /did you mean --verify\?/)],
  ]);

  const inFile = (text) => [
    {...one('String'), configFile: {search: 'a.json', unknownKeys: 'warn'}},
    typed('', {files: {'a.json': text}}),
  ];
  typedCases('a Windows path with single backslashes is refused only where it is read', [
    [...inFile(String.raw`{"other": ".\bin", "val": ".\build"}`), prints(2, /Windows path[^]*\n {28}\^{9}\n/)],
    [...inFile(String.raw`{"$schema": ".\bin", "val": "a"}`), {val: 'a'}],
    [...inFile(String.raw`{"val": "a", "other": ".\bin"}`), warns({val: 'a'}, /unknown key "other"/)],
  ]);

  typedCases('an option and its value in one word', [
    [
      one('Path', {required: true}),
      typed(['--val /srv']),
      prints(2, /--val and its value are in one word/, never(/required/)),
    ],
    [one('String'), typed(['--val a=b']), prints(2, /--val and its value are in one word/)],
    [verify, typed(['--no-verify --notes a']), prints(2, /--no-verify and what follows it are in one word/)],
    [config(flag('a'), flag('b')), typed(['-a -b']), prints(2, /-a and what follows it are in one word/)],
    [one('String'), typed(['--other a']), prints(2, /unknown option/, never(/one word/))],
    [one('String'), typed(['-v a']), warns({val: ' a'}, /^warning: -v and its value are in one word/)],
    [one('[String]', {repeatable: true}), typed(['-v b']), warns({val: [' b']}, /one word/)],
    [one('String'), typed(['-v ']), {val: ' '}],
    [one('String'), typed(['-v | ']), {val: ' | '}],
    [one('String'), typed(['-v= a']), {val: ' a'}],
    [one('Int'), typed(['-v 4']), {val: 4}],
  ]);
});
