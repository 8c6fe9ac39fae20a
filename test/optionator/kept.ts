// Habits of optionator 0.9.4 that published programs rely on and a rewrite easily loses.
import {cases, config, fails, flag, one, option, reads, refuses} from '../support/notation';

const topics = {
  'loose definitions': [
    [one('Boolean', {default: false}), [], {}],
    [one('[String]', {default: ''}), [], {}],
    [one('String', {default: undefined, 'default:': 'x'}), [], {}],
    [config(flag('aa', {alias: ''}), flag('bb', {alias: ''})), ['--bb'], {bb: true}],
    [config(flag('color', {alias: 'no-color'})), ['--no-color'], {color: false}],
    [config(flag('map'), flag('no-map')), ['--no-map'], {map: false}],
    [config(option('skipFiles', 'path::[String]', {default: '[]'})), ['--skipFiles', 'a'], {skipFiles: ['a']}],
    [config(option('hook', 'Function'), option('dir', 'folder'), flag('aa', {dependsOn: 'absent'})), [], {}],
    [
      {...one('Int'), defaults: {concatRepeatedArrays: [true, {oneValuePerFlag: true}]}},
      ['-v', '1', '-v', '2'],
      {val: 2},
    ],
  ],
  'rules run before defaults apply': [
    [config(flag('cache'), option('mode', 'String', {default: 'x', dependsOn: 'cache'})), [], {mode: 'x'}],
    [config(option('aa', 'Int', {default: '3'}), flag('bb', {dependsOn: 'aa'})), ['--bb'], fails('UNMET_DEPENDENCY')],
    [config(flag('aa'), flag('bb', {dependsOn: 'aa'})), ['--no-aa', '--bb'], fails('UNMET_DEPENDENCY')],
    [
      {...config(flag('aa'), flag('bb')), mutuallyExclusive: [['aa', 'bb']]},
      ['--no-aa', '--bb'],
      fails('MUTUALLY_EXCLUSIVE'),
    ],
    [
      {...config(flag('output', {alias: 'o'}), flag('silent')), mutuallyExclusive: [[['output', 'o'], 'silent']]},
      ['-o'],
      {output: true},
    ],
    [one('Int', {required: true, default: '3'}), [], {val: 3}],
  ],
  words: [
    [one('Int'), ['--val='], fails('MISSING_VALUE', /^No value for 'val' specified/)],
    [one('String'), ['--val', '--val'], fails('MISSING_VALUE', /^Value for 'val' of type 'String' required/)],
    [one('String'), ['-vx'], fails('INVALID_SYNTAX', /^Can't set argument 'v'/)],
    [one('String'), ['--val', '-'], {val: '-'}],
    [one('String'), ['-?', '--- x'], {_: ['-?', '--- x']}],
    [one('Boolean'), ['--v', 'false'], {val: true, _: ['false']}],
    [one('Int'), ['-1'], fails('UNKNOWN_OPTION', /^No -NUM option defined/)],
    [config(flag('rake')), ['-k'], fails('UNKNOWN_OPTION', /perhaps you meant '--rake'\?$/)],
    [
      config(flag('help', {alias: 'h', restPositional: true}), flag('f')),
      ['-hf', '--x'],
      {help: true, _: ['f', '--x']},
    ],
    [one('String'), String.raw`--val C:\dir\x "D:\my dir\"`, {val: 'C:\\dir\\x', _: ['D:\\my dir\\']}],
    [one('String'), '\uFEFF--val\r\na\r\n\r\n#b\r\n', {val: 'a', _: ['#b']}],
  ],
  values: [
    reads('String', '"[a, b]"\\n', '"[a, b]"\\n'),
    reads('Int', '0x10', 16),
    reads('Int | String', 'auto', 'auto'),
    reads('String | [String]', 'a,b', 'a,b'),
    reads('[String]', 'a,b:true', ['a', 'b:true']),
    reads('[String]', ' "a,b" , c d,', ['a,b', 'c d']),
    reads('[String]', '', []),
    reads('[[Int]]', '[1],[2,3]', [[1], [2, 3]]),
    reads('[RegExp]', '/a,b/, /c/i', [/a,b/, /c/i]),
    reads('Object', 'semi: off, a/b: [2, {c: yes}]', {semi: 'off', 'a/b': [2, {c: 'yes'}]}),
    reads('Object', 're: /x/g, day: #2011-11-11#', {re: /x/g, day: new Date('2011-11-11')}),
    reads('(path::String, options::Maybe Object)', 'a.js', ['a.js']),
    reads('Date', '1700000000000', new Date(1700000000000)),
    reads('Date', 'Nov 11, 2011', new Date(2011, 10, 11)),
    refuses('Date', '20-11'),
    refuses('Int', '1.5'),
  ],
};

describe('kept from optionator', () => {
  for (const [topic, rows] of Object.entries(topics)) cases(topic, rows);
});
