// Inputs that optionator 0.9.4 misreads or wrongly refuses, with the right result. One sample of each kind of fault.
import {cases, config, fails, flag, one, option, reads, refuses} from '../support/notation';

const topics = {
  'a word is read whole': [
    [one('Int'), ['--val', '-1'], {val: -1}],
    [config(option('val', 'Int'), option('NUM', 'Int')), ['--val', '-1', '-7'], {val: -1, NUM: 7}],
    [one('String'), ['--val='], {val: ''}],
    [one('String'), ['--val=a\nb'], {val: 'a\nb'}],
    [one('Int'), ['-v5'], {val: 5}],
    [one('String'), ['-v./x'], {val: './x'}],
    [one('Boolean'), ['--val:false'], fails('UNKNOWN_OPTION', /'--val:false'/)],
    [one('Boolean'), ['--val=YES'], {val: true}],
    [
      one('Boolean'),
      ['--val=maybe'],
      fails('INVALID_VALUE', /^Invalid value for option 'val' - expected type Boolean/),
    ],
    [one('Int'), ['--', 'a', '--', 'b'], {_: ['a', '--', 'b']}],
    [one('String'), ['—val', 'x'], fails('UNKNOWN_OPTION', /'--val'/)],
  ],
  'a declared name can be used, and no other': [
    [config(flag('no-warn')), ['--no-warn'], {noWarn: true}],
    [config(option('dry_run', 'Int'), flag('dry')), ['--dry_run', '1'], {dryRun: 1}],
    [config(option('größe', 'Int'), flag('2fa')), ['--größe', '3', '--2fa'], {größe: 3, '2fa': true}],
    [config(flag('help', {alias: '?'}), flag('ipv4', {alias: '4'})), ['-?', '-4'], {help: true, ipv4: true}],
    [one('Int'), ['--toString'], fails('UNKNOWN_OPTION')],
    [config(option('constructor', 'Int')), ['--constructor', '3'], {constructor: 3}],
  ],
  'text keeps every character': [
    reads('[String]', '/mnt/My Disk/src', ['/mnt/My Disk/src']),
    reads('[String]', '/usr,/opt', ['/usr', '/opt']),
    reads('[String]', '#fff,#000', ['#fff', '#000']),
    reads('[String]', 'C:\\Program Files (x86)\\a', ['C:\\Program Files (x86)\\a']),
    reads('[String]', 'src/*.{js,ts},lib', ['src/*.{js,ts}', 'lib']),
    reads('[String]', '[id].js', ['[id].js']),
    reads('Maybe String', 'a, b: c', 'a, b: c'),
    reads('Number | String', '[x] done', '[x] done'),
    reads('RegExp', '[a-z]+', /[a-z]+/),
    reads('RegExp', '/a/su', /a/su),
    reads('Object', 'dir: /usr/lib/', {dir: '/usr/lib/'}),
    reads('Object', 'pattern: "^\\d+$"', {pattern: '^\\d+$'}),
    reads('Object', JSON.stringify({a: 'x\\', b: 1}), {a: 'x\\', b: 1}),
    reads('Object', 'constructor: 1', {constructor: 1}),
  ],
  'no value is made up': [
    refuses('Int', '[]'),
    refuses('Number', '[5]junk'),
    refuses('[Int]', '1,,2'),
    refuses('Int', '9007199254740993'),
    refuses('Object', 'a:'),
    refuses('Object', '__proto__: {a: 1}'),
    refuses('Date', '2024'),
    refuses('Date', '2024-02-30'),
    refuses('Date', '03/04/2024'),
    refuses('Date', 'foo 1'),
  ],
  'every type works wherever it stands': [
    reads('Maybe [String]', 'a,b', ['a', 'b']),
    reads('[Int] | [String]', '[a]', ['a']),
    reads('{String: Number}', 'a:1,b:2', {a: 1, b: 2}),
    reads('{a: *, b: Date}', 'a:1,b:2011-11-11', {a: 1, b: new Date('2011-11-11')}),
    [{...one('[Path]'), typeAliases: {Path: 'String'}}, ['--val', 'a,b'], {val: ['a', 'b']}],
    [one('[String]', {enum: ['a', 'b']}), ['--val', 'b,a'], {val: ['b', 'a']}],
  ],
  'given does not mean truthy': [
    [one('Int', {required: true}), ['--val', '0'], {val: 0}],
    [one('Boolean', {required: true}), ['--no-val'], {val: false}],
    [config(option('aa', 'Int'), flag('bb', {dependsOn: 'aa'})), ['--aa', '0', '--bb'], {aa: 0, bb: true}],
    [one('Maybe Number', {default: '3'}), ['--val', 'null'], {val: null}],
    [one('Int', {default: 0}), [], {val: 0}],
    [one('[String]', {default: ['a']}), [], {val: ['a']}],
  ],
  'rules see aliases and trees': [
    [config(flag('all', {alias: 'a'}), flag('b', {dependsOn: 'a'})), ['-a', '-b'], {all: true, b: true}],
    [
      {...config(flag('all', {alias: 'a'}), flag('b')), mutuallyExclusive: [['a', 'b']]},
      ['-a', '-b'],
      fails('MUTUALLY_EXCLUSIVE'),
    ],
    [
      config(flag('t'), flag('u'), flag('p'), flag('s', {dependsOn: ['or', 't', ['and', 'u', 'p']]})),
      ['-sup'],
      {s: true, u: true, p: true},
    ],
  ],
  'an object is checked like a command line': [
    [one('String', {enum: ['a', 'b']}), {val: 'z'}, fails('INVALID_CHOICE')],
    [config(option('n', 'Int', {required: true}), flag('help', {overrideRequired: true})), {help: true}, {help: true}],
    [config(flag('ipv-4'), flag('skipFiles')), {ipv4: true, skipFiles: true}, {ipv4: true, skipFiles: true}],
    [one('Int'), {val: undefined}, {}],
  ],
  'a string is split as a person would expect': [
    [one('String'), `--val '' x`, {val: '', _: ['x']}],
    [one('String'), `--val it's x`, {val: "it's", _: ['x']}],
    [one('String'), `--val="a b"c`, {val: 'a bc'}],
    [one('String'), String.raw`--val "a \" b"`, {val: 'a " b'}],
    [one('String'), `--val "never closed`, fails('INVALID_SYNTAX', /quote/i)],
  ],
};

describe('put right', () => {
  for (const [topic, rows] of Object.entries(topics)) cases(topic, rows);
});
