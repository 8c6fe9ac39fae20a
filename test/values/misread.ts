// Text that is easily taken for something else.
import {expect} from 'chai';
import fc from 'fast-check';
import optwright from 'optwright';
import {run} from 'optwright/cli';
import {cases, errorsOf, fails, one, reads, refuses} from '../support/notation';
import {folderWith} from '../support/project';
import {holds} from '../support/property';

const R = String.raw;

function says(topic, rows) {
  describe(topic, () => {
    for (const [type, text, pattern] of rows) {
      it(`(${type}) ${text}`, () => {
        const [{summary, hint}] = errorsOf(one(type), ['--val', text]);
        expect(`${summary}; ${hint}`).to.match(pattern);
      });
    }
  });
}

function runIn(files, definition, args = []) {
  let printed = '';
  const stderr = {write: (text) => (printed += text)};
  const cwd = folderWith(files);
  const value = run({name: 'app', ...definition}, {argv: ['node', 'app', ...args], cwd, env: {}, stderr, exit() {}});
  return value ?? printed;
}

describe('nothing is misread', () => {
  cases('a key ends at the first : or =', [
    reads('{String: String}', 'URL=http://x.test/a?b=c', {URL: 'http://x.test/a?b=c'}),
    reads('{String: String}', 'a="x,y",b=', {a: 'x,y', b: ''}),
    reads('Object', 'a=1, b: x=y, c = {d=[2]}', {a: 1, b: 'x=y', c: {d: [2]}}),
    reads('Object', '"a=b": 1, "c:d"=2, e[f=g]=3', {'a=b': 1, 'c:d': 2, 'e[f=g]': 3}),
    reads('Object', 'src=/app,out=dist/', {src: '/app', out: 'dist/'}),
    reads('Object', 're: /a,b=c/, other=/a,b/', {re: /a,b=c/, other: /a,b/}),
    reads('[String]', 'a="x,y",b=c', ['a="x,y"', 'b=c']),
    reads('Object', '>=1.0: old, <=0.5=older, != 2: other', {'>=1.0': 'old', '<=0.5': 'older', '!= 2': 'other'}),
    reads('{String: Object}', 'node: {>1 <=2 || >=4: ok}', {node: {'>1 <=2 || >=4': 'ok'}}),
    reads('Object', '<b>=bold, wow!=yes, a: >=1, ">"=gt', {'<b>': 'bold', 'wow!': 'yes', a: '>=1', '>': 'gt'}),
    [one('Object', {repeatable: true}), ['--val', '>=1.0=old'], {val: {'>=1.0': 'old'}}],
    reads('Object', '==1.0: old, a = 1, b==2', {'==1.0': 'old', a: 1, b: '=2'}),
    reads('Object', '=1.0: a, ==2.*: b, ~=3.8: c, node>=18: d', {
      '=1.0': 'a',
      '==2.*': 'b',
      '~=3.8': 'c',
      'node>=18': 'd',
    }),
    reads('Object', '~=8080:80, a=1: x, b==1', {'~': '8080:80', a: '1: x', b: '=1'}),
    refuses('Object', '>=1.0'),
    refuses('Object', '__proto__=1'),
  ]);

  cases('no digit is lost', [
    reads('Array', '02134, -007, 00.5, 12e345, 1e-400', ['02134', '-007', '00.5', '12e345', '1e-400']),
    reads('Array', '1234567890123456789, 0xfffffffffffffffff', ['1234567890123456789', '0xfffffffffffffffff']),
    reads('Array', '0, 0.50, 0e5, +5, 1e3, 0x1f, -Infinity', [0, 0.5, 0, 5, 1000, 31, -Infinity]),
    reads('[Number]', '1152921504606846976, 1152921504606847000', [2 ** 60, 2 ** 60]),
    reads('Number', '3.14159265358979323846', Math.PI),
    reads('Number | String', '1234567890123456789', '1234567890123456789'),
    refuses('Number', '1e999'),
    refuses('Float', '1e-999'),
    refuses('Int | Number', '9007199254740993'),
    reads('[Int]', '80,443', [80, 443]),
    reads('[Int]', '10, 000', [10, 0]),
    reads('[Int]', '001,010,100,011', [1, 10, 100, 11]),
    reads('[Int]', '2024,001,5,07', [2024, 1, 5, 7]),
    reads('(Int, Int, Int)', '255,064,000', [255, 64, 0]),
    reads('[(Int, Int)]', '(1,000), [2,050]', [
      [1, 0],
      [2, 50],
    ]),
    reads('[String]', '10,000', ['10', '000']),
    reads('[Int | String]', '5,007bond', [5, '007bond']),
  ]);

  cases("an author's text is taken at its word", [
    [one('Number', {default: '9223372036854775807'}), [], {val: 2 ** 63}],
    [one('{max: [Float]}', {default: 'max: [1e999]'}), [], {val: {max: [Infinity]}}],
    [one('Number', {implicit: '9223372036854775807'}), ['--val'], {val: 2 ** 63}],
    [one('Number', {enum: ['1', '9223372036854775807']}), ['--val', '1'], {val: 1}],
    [one('[Int]', {default: '255,064,000'}), [], {val: [255, 64, 0]}],
    [one('Date', {default: '999999999999999'}), [], {val: new Date(999999999999999)}],
  ]);

  it('still refuses a default that has no value of its type', () => {
    expect(() => optwright(one('Int', {default: '9223372036854775807'}))).to.throw(/more digits/);
    expect(() => optwright(one('Date', {default: '99999999999999999'}))).to.throw(/Error parsing default value/);
  });

  const own = (typeOf, validate, text, val) => [
    {...one('Own'), customTypes: {Own: {typeOf, validate}}},
    ['--val', text],
    val?.code ? val : {val},
  ];
  cases("a part of the value is no message from a custom type's validate", [
    own('String', (text) => new URL(text).hostname, 'http://a.test/', 'http://a.test/'),
    own('String', (text) => new URL(text).hostname, 'http://A.TEST/', 'http://A.TEST/'),
    own('String', (text) => text.split('/')[1], 'a/My File', 'a/My File'),
    own('Object', (user) => user.name, 'name: Ann Lee', {name: 'Ann Lee'}),
    own('Array', (list) => list[0], '[a, b]', ['a', 'b']),
    own('Number', (number) => String(number), '5', 5),
    own('Array', (list) => list.length > 2 || 'too few', '[a, too few]', fails('INVALID_VALUE')),
    own('String', (text) => !/ /.test(text) || 'no spaces', 'No Spaces!', fails('INVALID_VALUE')),
    own('String', (text) => text.endsWith('.test') || 'invalid', 'a.invalid', fails('INVALID_VALUE')),
    own('String', (text) => !text.includes('/') || 'it has a slash', 'a/it has a slash', fails('INVALID_VALUE')),
  ]);

  says('digits in groups', [
    ['[Int]', '10,000', /"10,000", which may be one number or two/],
    ['[Int]', '5,1,234,050', /"234,050"/],
    ['[Int]', '1,00,000', /"00,000"/],
    ['[Number]', '[-1,000.5]', /"1,000.5"/],
    ['Array', '1,000', /one number or two/],
    ['[Bytes]', '1,000kB', /one number or two/],
    ['{a: [BigInt]}', 'a: [1,000]', /val.a has "1,000"/],
  ]);

  says('damaged JSON', [
    ['Object', '{"a":1 "b":2}', /comma missing/],
    ['Object', '{"a":1"b":2}', /comma missing/],
    ['Object', '{"a":"x"\n"b":"y"}', /comma missing/],
    ['Object', '{"a":[1 2]}', /comma missing/],
    ['Object', '"a":1 "b":2', /comma missing/],
    ['Object', "{'a':1 'b':2}", /comma missing/],
    ['Object', 'quotes: ["error" "double"]', /val.quotes is JSON with a comma missing/],
    ['Object | String', '{"a":{} "b":2}', /comma missing/],
    ['*', '{"a":1}{"b":2}', /comma missing/],
    ['Array', '[[1] [2]]', /comma missing/],
    ['[String]', '["a" "b"]', /comma missing/],
    ['[String]', '["a","b"', /bracket missing/],
    ['[String]', '["a", b', /bracket missing/],
    ['[String]', '[1,2', /bracket missing/],
    ['[String]', '"a","b"]', /bracket missing/],
    ['[String]', '["a"]]', /bracket missing/],
    ['[String]', '["a"],"b"]', /bracket missing/],
    ['Object', '"a":1}', /bracket missing/],
    ['Object', '{"a":"b":1}', /bracket missing/],
    ['{String: [String]}', '{"a":["b"}', /bracket missing/],
    ['[String]', '["a,"b"]', /quote missing/],
    ['Object', '{"a":"x}', /quote missing/],
    ['Object', '{"a":"say "hi""}', /quote missing/],
    ['Object', R`{\"a\":\"b\"}`, /backslashes before its quotes/],
    ['[String]', R`[\"a\"]`, /backslashes before its quotes/],
    ['Object', '{“a”: “b”}', /typographic quotes/],
    ['Object', '“a”: 1', /typographic quotes/],
    ['[String]', '["a", “b”]', /typographic quotes/],
    ['Object', `'{"a":1}'`, /the quotes around it/],
    ['Object', '{"a":1,b":2}', /quote missing/],
    ['[String]', '["a",b"]', /quote missing/],
    ['Object', '{"a":1;"b":2}', /comma missing/],
  ]);

  cases('what only looks like damaged JSON', [
    reads('Object', '{"a": plain, b: [1], "c": 5 pm, "d": 10:30}', {a: 'plain', b: [1], c: '5 pm', d: '10:30'}),
    reads('Object', '{"a": "“b”", "c": say "hi",}', {a: '“b”', c: 'say "hi"'}),
    reads('Array', '[1 800 FLOWERS]', ['1 800 FLOWERS']),
    reads('[String]', '[10 20]', ['10 20']),
    reads('[String]', '[,{', ['[', '{']),
    reads('[String]', '["a"].b,{"c" 1}', ['["a"].b', '{"c" 1}']),
    reads('[String]', "['tis, 'twas]", ["'tis", "'twas"]),
    reads('[RegExp]', `["']+`, [/["']+/]),
    reads('Maybe String', '["a" "b"', '["a" "b"'),
    reads('Object | String', '"Hello" she said', '"Hello" she said'),
  ]);

  it('JSON that has lost a comma or a bracket is refused', () => {
    const leaf = fc.oneof(fc.stringMatching(/^[a-z ]{0,4}$/), fc.nat(99), fc.constantFrom(true, null));
    const {value} = fc.letrec((tie) => ({
      value: fc.oneof({maxDepth: 2}, leaf, fc.array(tie('value'), {maxLength: 3}), fc.record({b: tie('value')})),
    }));
    const parser = optwright(one('Object'));
    holds(2000, value, value, fc.nat(), (a, c, choice) => {
      const json = JSON.stringify({a, c}, null, 1);
      const marks = [...json.matchAll(/[,[\]{}]/g)];
      const {index} = marks[choice % marks.length];
      const result = parser.safeParse(['--val', json.slice(0, index) + json.slice(index + 1)]);
      expect(result.ok, JSON.stringify(result.value)).to.equal(false);
    });
  });

  cases('a Windows path keeps its backslashes', [
    reads('[String]', R`"C:\new folder\test",'d:\bin'`, [R`C:\new folder\test`, R`d:\bin`]),
    reads('[String]', R`".\build", "..\tmp\", ""`, [R`.\build`, '..\\tmp\\', '']),
    reads('[String]', R`"\\server\new", "\\?\C:\temp"`, [R`\\server\new`, R`\\?\C:\temp`]),
    reads('Object', R`{"a": "C:\", "b": "D:\root"}`, {a: 'C:\\', b: R`D:\root`}),
    reads('[String]', R`["C:\\new", "a\tb", ".\/x", "a:\"b\""]`, [R`C:\new`, 'a\tb', './x', 'a:"b"']),
    reads('[String]', R`"C:\temp\*.js", "C:\b\data", ".\t.txt"`, [R`C:\temp\*.js`, R`C:\b\data`, R`.\t.txt`]),
    reads('[String]', R`"C:\data\", ",x"`, ['C:\\data\\', ',x']),
    [one('String'), R`--val "C:\My In\" "D:\b"`, {val: 'C:\\My In\\', _: [R`D:\b`]}],
    [one('String'), R`"my dist\" --val="b c"`, {val: 'b c', _: ['my dist\\']}],
    [one('String'), R`--val "C:\x.exe \"a b\" c" "d"`, {val: R`C:\x.exe "a b" c`, _: ['d']}],
    [one('String'), R`--val "5\" disk" "d"`, {val: '5" disk', _: ['d']}],
    [one('String'), '--val \\\n', {val: '\\'}],
  ]);

  cases(
    'a Windows path may be a pattern or a command',
    [R`.\test*`, R`C:\temp\build*`, R`.\bin\tsc -p .`, R`.\bin\tsc -b ..`].map((text) =>
      reads('[String]', `"${text}"`, [text]),
    ),
  );

  const onlyLikePaths = [
    ...['Q:\nWhy?', 'Q:\n<b>', 'A:\nx | y', 'A:\n* one', 'A:\nYes.', 'Q:\nsay "hi"', 'Q:\nsay ", then: "'],
    ...['.\n', '..\t', 'A:\n yes', 'A:\n\nyes', 'A:\nyes\n', 'A:\r\nyes', '\\item\n', 'A:\nx\u0007y'],
  ];
  cases(
    'JSON that could be no path is JSON',
    onlyLikePaths.map((text) => reads('Object', JSON.stringify({a: text, [text]: [text]}), {a: text, [text]: [text]})),
  );

  it('reads a file with JSON that could be no path', () => {
    const files = {'a.json': JSON.stringify({val: onlyLikePaths})};
    expect(runIn(files, {...one('[String]'), configFile: {search: 'a.json'}}).val).to.deep.equal(onlyLikePaths);
  });

  it('writes text that starts like a Windows path so that it reads back', () => {
    const parser = optwright(one('Array'));
    const val = ['C:\new', R`C:\new`, '.\t', '\\server\n', '007', 10, '000', 0];
    expect(parser.parse(parser.stringify({val})).val).to.deep.equal(val);
  });

  it('continues a line of an args file after a lone backslash', () => {
    const files = {a: '--val \\ \r\n  x \\\ndir\\\n"\\"\n\\ y \\'};
    expect(runIn(files, {...one('String'), argFiles: true}, ['@a'])).to.deep.equal({
      val: 'x',
      _: ['dir\\', '\\', '\\', 'y'],
    });
  });

  cases('patterns', [
    reads('RegExp', '^ ', /^ /),
    reads('RegExp', ' ', / /),
    reads('RegExp', ' /a/i ', /a/i),
    reads('Maybe RegExp', ' a ', / a /),
    reads('Int | RegExp', ' 5 ', 5),
    reads('RegExp', R`\p{L}+`, /\p{L}+/u),
    reads('[RegExp]', R`/\P{L}/i, \u{1F600}`, [/\P{L}/iu, /\u{1F600}/u]),
    reads('RegExp', R`\\p{2}`, /\\p{2}/),
    refuses('RegExp', R`\p{Nonsense}`),
  ]);

  describe('dates, in New York', () => {
    const zone = process.env.TZ;
    before(() => void (process.env.TZ = 'America/New_York'));
    after(() => void (zone === undefined ? delete process.env.TZ : (process.env.TZ = zone)));
    const at = (text, iso) => reads('Date', text, new Date(`${iso}Z`));

    cases('read', [
      at('20240304T100000Z', '2024-03-04T10:00'),
      at('20240304T1000-0130', '2024-03-04T11:30'),
      at('2024-03-04T10', '2024-03-04T15:00'),
      at('2024-03-04 10:00:00+01', '2024-03-04T09:00'),
      at('2024-03-04T10:00:00,25Z', '2024-03-04T10:00:00.250'),
      at('2024-03-04T10:30.5Z', '2024-03-04T10:30:30'),
      at('2024-03-04T10.75Z', '2024-03-04T10:45'),
      at('2024-03-04T24:00', '2024-03-05T05:00'),
      at('25.12.2024', '2024-12-25T05:00'),
      at('25/12/2024 18:00 UTC', '2024-12-25T18:00'),
      at('March 4th, 2024 3:00pm', '2024-03-04T20:00'),
      at('the 1st of May 2024 at 12 a.m.', '2024-05-01T04:00'),
      at('2024-03-10 02:30 EST', '2024-03-10T07:30'),
      at('2024-03-10 03:00', '2024-03-10T07:00'),
      at('946684800000', '2000-01-01T00:00'),
      at('253402300799999', '9999-12-31T23:59:59.999'),
      at('253402318799000', '+010000-01-01T04:59:59'),
      at('8640000000000000', '+275760-09-13T00:00'),
      at('2000-02-29', '2000-02-29T00:00'),
      [one('Date', {default: '2024-03-10 02:30'}), [], {val: new Date('2024-03-10T07:30Z')}],
    ]);

    says('refused', [
      ['Date', '2024-03-10 02:30', /clocks skip/],
      ['Date', 'March 10 2024 2am', /clocks skip/],
      ['Date', '1709546400', /may be seconds/],
      ['Date', '202403041000', /YYYYMMDDhhmm/],
      ['Date', '20240304100000', /YYYYMMDDhhmm/],
      ['Date', '1709546400000000', /microseconds/],
      ['Date', '946684800000000', /microseconds/],
      ['Date', '1900-02-29', /no such day/],
      ['Date', '2024-012', /day in the year/],
      ['Date', '2024-W10-1', /week/],
      ['Date', '04.03.2024', /could be swapped/],
      ['Date', '25.12.24', /order of day, month and year/],
      ['Date', '31.04.2024', /no such day/],
      ['Date', '20240230T1000', /no such day/],
      ['Date', '2024-03-04 13:00pm', /no such time/],
    ]);
  });

  const inConfig = (type, given, val) => [one(type), [], val?.code ? val : {val}, {config: {val: given}}];
  cases('a number in a config', [
    inConfig('Boolean', 1, true),
    inConfig('{a: [Boolean]}', {a: [0, 1n]}, {a: [false, true]}),
    inConfig('Date', 1709546400000, new Date(1709546400000)),
    inConfig('Maybe [Int]', 80, [80]),
    inConfig('(Int, Maybe Int)', 80, [80]),
    inConfig('[Int]', 2 ** 60, [2 ** 60]),
    inConfig('Int', 80n, 80),
    inConfig('[Number]', [1n, 2], [1, 2]),
    ...[
      ['Boolean', 2],
      ['Date', 20240304],
      ['String', 80],
      ['[String]', 80],
      ['RegExp', 80],
      ['Boolean | String', 1],
      ['[Int]', 1.5],
      ['Int', 9007199254740993n],
    ].map(([type, given]) => inConfig(type, given, fails('INVALID_VALUE'))),
  ]);

  it('refuses an integer that a loader may have rounded, but not an exact one in JSON', () => {
    const loaded = (type, val) =>
      runIn({'a.yaml': '.'}, {...one(type), configFile: {search: 'a.yaml', loaders: {'.yaml': () => ({val})}}});
    for (const type of ['Int', '[Int]', 'BigInt']) expect(loaded(type, 2 ** 60)).to.match(/some may have been lost/);
    expect(loaded('{a: Int}', {a: -(2 ** 53)})).to.match(/val\.a must be a whole number/);
    expect(loaded('[Number]', 2 ** 60).val).to.deep.equal([2 ** 60]);
    const json = (type) =>
      runIn({'a.json': '{"val": 1152921504606846976}'}, {...one(type), configFile: {search: 'a.json'}});
    expect([json('Int').val, json('BigInt').val]).to.deep.equal([2 ** 60, 2n ** 60n]);
  });

  says('errors use plain words', [
    ['Int', 'x', /must be a whole number, got "x"/],
    ['Boolean | Float', 'x', /must be true, false, or a number,/],
    ['Date | RegExp', '(', /must be a date or a pattern,/],
    ['{a: String}', '{}', /is missing; it must be text/],
  ]);
});
