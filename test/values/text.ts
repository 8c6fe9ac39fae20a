import {expect} from 'chai';
import {cases, errorsOf, fails, one, reads, refuses} from '../support/notation';

const bytes = {
  typeOf: 'Number',
  cast: (text) => (/^\d+k$/.test(text) ? {type: 'Just', value: parseInt(text) * 1024} : {type: 'Nothing'}),
};
const customTypes = {
  Bytes: bytes,
  Even: {typeOf: 'Number', validate: (value) => value % 2 === 0},
  Pair: {typeOf: 'Array', validate: (list) => list.length === 2},
  Name: {typeOf: 'String', cast: (value) => ({type: 'Just', value: value.toUpperCase()})},
  Tags: {
    typeOf: 'Set',
    cast: (tree, options, cast) => ({type: 'Just', value: new Set(cast(tree, [{type: 'Array'}], options))}),
  },
  Link: {typeOf: 'URL', cast: (text) => ({type: 'Just', value: new URL(text)})},
};
const typeAliases = {
  Port: 'Int',
  Ports: '[Port]',
  Tree: '{name: String, children: Maybe [Tree]}',
  Int: 'Int',
  Loop: 'Loop',
};
const extended = ([definition, ...rest]) => [{...definition, customTypes, typeAliases}, ...rest];

describe('reading values', () => {
  cases('text keeps its characters at any depth', [
    reads('[[String]]', '[/usr, /opt], [/a b/]', [['/usr', '/opt'], ['/a b/']]),
    reads('(String, Int)', 'C:\\a (x86)\\b, 3', ['C:\\a (x86)\\b', 3]),
    reads('{from: String, to: String}', 'from: /a, to: b/', {from: '/a', to: 'b/'}),
    reads('{String: String}', 'fg: #fff, bg: #000, url: http://a/b?c=d', {
      fg: '#fff',
      bg: '#000',
      url: 'http://a/b?c=d',
    }),
    reads('Object', 'fg: #fff, note: #a, b: c#', {fg: '#fff', note: '#a', b: 'c#'}),
    reads('Object', 'a: /x, b: {c: d/}', {a: '/x', b: {c: 'd/'}}),
    reads('Object', 'a: [/usr], b: [lib/]', {a: ['/usr'], b: ['lib/']}),
    reads('Object', 'src: /app, out: dist/, ui: /app/ui, re: /\\p{L}/u', {
      src: '/app',
      out: 'dist/',
      ui: '/app/ui',
      re: /\p{L}/u,
    }),
    reads('Object', 'disk: /mnt/d, glob: /*/', {disk: '/mnt/d', glob: '/*/'}),
    reads('Object', 'dir: "C:\\dir\\", b: 1', {dir: 'C:\\dir\\', b: 1}),
    reads('[String]', "it's,o'clock,'tis", ["it's", "o'clock", "'tis"]),
    reads('[String]', 'a(,b,:)x', ['a(,b,:)x']),
    reads('[String]', 'a(,b', ['a(', 'b']),
    reads('[String]', '[a],[b]', ['[a]', '[b]']),
    reads('[String]', '(a,b)', ['(a,b)']),
    reads('[String]', 'a,,b', ['a', '', 'b']),
    reads('Maybe String', '"a" and "b"', '"a" and "b"'),
    reads('Maybe String', ' ', ' '),
    reads('*', '"a" and "b"', '"a" and "b"'),
    [one('[String]', {default: '/My Disk/a,#b'}), [], {val: ['/My Disk/a', '#b']}],
  ]);

  cases('patterns', [
    reads('RegExp', '"a"', /"a"/),
    reads('RegExp', '(a|b){1,2}', /(a|b){1,2}/),
    reads('RegExp', '/usr/lib', /\/usr\/lib/),
    reads('[RegExp]', '[a-z]+,/[,/]/g,"x,y"', [/[a-z]+/, /[,/]/g, /x,y/]),
    reads('{re: RegExp}', '{re: /[(]\\}/}', {re: /[(]\}/}),
    reads('RegExp | String', '(', '('),
    reads('[RegExp]', '"\\ba,b\\b"', [/\ba,b\b/]),
    refuses('RegExp', ''),
    refuses('RegExp', '/a/gg'),
  ]);

  cases('unions', [
    reads('String | [String]', '[a,b]', ['a', 'b']),
    reads('[String] | String', 'a,b', 'a,b'),
    reads('[Int] | String', '[a]', '[a]'),
    reads('Int | [Int]', '1,2', [1, 2]),
    reads('{a: Int} | {b: Int}', '{b: 1}', {b: 1}),
    reads('Maybe {a: Int}', 'a: 1', {a: 1}),
    reads('Maybe (Int, Int)', '1,2', [1, 2]),
    reads('Maybe [Int]', 'null', null),
    reads('Boolean | Int', '1', 1),
    reads('Boolean | String', 'on', 'on'),
    reads('Maybe Boolean', 'Off', false),
    reads('[Boolean]', 'yes,0', [true, false]),
    reads('Int | String', '9007199254740993', '9007199254740993'),
    reads('Date | String', '"2011-11-11"', '2011-11-11'),
  ]);

  cases('tuples and fields', [
    reads('(String, Maybe Int)', '["a", 1]', ['a', 1]),
    reads('([Int], Maybe Int)', '[1, 2]', [[1, 2]]),
    reads('[(Int, Int)]', '(1, 2)', [[1, 2]]),
    reads('(Maybe Int, Int)', 'undefined, 1', [undefined, 1]),
    reads('{a: Int, ...}', 'a: 1, b: x', {a: 1, b: 'x'}),
    reads('{a: Int, String: Boolean}', 'a: 1, b: no', {a: 1, b: false}),
    reads('{toString: Maybe Int}', '{}', {}),
    refuses('{toString: Int}', '{}'),
    refuses('Object', 'semi, quotes: 2'),
    refuses('Object', '{a: 1'),
    refuses('Object', 'a: [2'),
    refuses('Object', '{"a": {"\\u005f_proto__": 1}}'),
    refuses('Object | String', '{__proto__: 1}'),
  ]);

  cases('numbers', [
    reads('Int', '1e21', 1e21),
    reads('Int', '-0', -0),
    reads('Int', '12.000', 12),
    refuses('Int', '1e23'),
    refuses('Int', '1.0000000000000000001'),
    refuses('Int', '1e-400'),
    refuses('Int', '0x20000000000001'),
    refuses('Number', ' '),
    refuses('[Int]', '[[1]]'),
    refuses('[Maybe Int]', '1,,2'),
    refuses('{a: Int}', 'a:'),
    refuses('Array', '1,,2'),
    [one('Object'), ['--val='], fails('MISSING_VALUE')],
  ]);

  cases('dates', [
    reads('Date', '2024-02-29', new Date('2024-02-29')),
    reads('Date', '2024-02-29T10:20:30.400+02:00', new Date('2024-02-29T08:20:30.400Z')),
    reads('Date', '2024-02-29 10:20', new Date(2024, 1, 29, 10, 20)),
    reads('Date', '12/25/2024', new Date(2024, 11, 25)),
    reads('Date', '2024/3/4', new Date(2024, 2, 4)),
    reads('Date', '4 March 2024 3:00 PM', new Date(2024, 2, 4, 15)),
    reads('Date', 'Fri, 11 Nov 2011 10:00:00 GMT', new Date('2011-11-11T10:00:00Z')),
    reads('Date', 'Fri Nov 11 2011 10:00:00 GMT+0100 (Central European Time)', new Date('2011-11-11T09:00:00Z')),
    reads('[Date]', '#Nov 11, 2011#, "2011-11-12"', [new Date(2011, 10, 11), new Date('2011-11-12')]),
    reads('Date', 'Fri Jan 5 10:00:00 2024 +0200', new Date('2024-01-05T08:00Z')),
    reads('Date', 'Jan 5 2024 10:00 UTC +0200', new Date('2024-01-05T08:00Z')),
    reads('Date', '5-Jan-2024 10:00-05:00', new Date('2024-01-05T15:00Z')),
    refuses('Object', 'day: #2023-02-29#'),
    refuses('[Date]', 'Nov 11, 2011'),
  ]);

  for (const [text, hint] of [
    ['2023-02-29', /no such day/],
    ['Feb 30 2024', /no such day/],
    ['2024-01-01T10:61', /no such time/],
    ['2024-01-05 24:30', /no such time of day/],
    ['2024-01-05 10:00 +99', /no such time zone/],
    ['2024-01-05 10:00 CET', /zone is unknown/],
    ['2024-01-05 10:00 (Tokyo)', /zone is unknown/],
    ['2024-01-05 (10:00)', /not a date/],
    ['03/04/2024', /day and month could be swapped/],
    ['20240101', /under 12 digits/],
    ['Nov 11', /year is missing/],
    ['version 2', /not a date/],
    ['2024.5', /not a date/],
    ['0050-1-1', /not a date/],
  ]) {
    it(`says why ${text} is no date`, () => expect(errorsOf(one('Date'), ['--val', text])[0].hint).to.match(hint));
  }

  cases(
    'aliases and custom types',
    [
      reads('{a: Maybe Ports}', 'a: [1, 2]', {a: [1, 2]}),
      reads('Tree', 'name: a, children: [{name: b}]', {name: 'a', children: [{name: 'b'}]}),
      reads('{String: [Bytes | Int]}', 'a: [1k, 5]', {a: [1024, 5]}),
      reads('[Even]', '2,4', [2, 4]),
      reads('[Name]', '[id],"a,b"', ['[ID]', 'A,B']),
      reads('Tags', '[a, 1]', new Set(['a', 1])),
      reads('Pair', '1, "2"', [1, '2']),
      reads('[Pair]', '[[a, b]]', [['a', 'b']]),
      refuses('Pair', '[1,,]'),
      refuses('Even', '3'),
      refuses('Link', 'not a link'),
      refuses('Loop', 'x'),
      [one('[Even]'), {val: [2]}, {val: [2]}],
      [one('[Even]'), {val: [3]}, fails('INVALID_VALUE')],
      [one('{String: Port}'), {val: {a: 1}}, {val: {a: 1}}],
      [one('{String: Port}'), {val: {a: '1'}}, fails('INVALID_VALUE')],
    ].map(extended),
  );
});
