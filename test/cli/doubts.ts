// Input that is accepted, with a warning that it may not be what was meant.
import {one} from '../support/notation';
import {never, prints, typed, typedCases, warns} from '../support/typed';

const inFile = (type, val, extra = {}) => [
  {...one(type, extra), configFile: {search: 'app.json'}},
  typed('', {files: {'app.json': {val}}}),
];
const inArgsFile = (args, more = {}) => [{...one('String'), argFiles: true, ...more}, typed('@args', {files: {args}})];

describe('doubtful input', () => {
  typedCases('a control character in a path', [
    [
      ...inFile('Path', 'logs\new'),
      warns({val: '<root>/logs\new'}, /^warning: val in app\.json has .* \\n .*backslash/),
    ],
    [...inFile('{a: [Path]}', {a: ['x', 'my\build']}), warns({}, /control character \\b/)],
    [...inFile('ExistingFile', 'my\temp'), prints(2, /^warning: .* \\t .*\nerror: .*does not exist/)],
    [one('[Path]'), typed(['--val', '["my\\temp"]']), warns({val: ['my\temp']}, /^warning: --val has the control/)],
    [one('[Path]', {multi: true}), typed(['--val', 'a\r', 'b\r']), warns({}, /^warning: [^\n]*\\r[^\n]*\n$/)],
    [one('Path'), typed(['--val', 'my\\temp']), {val: 'my\\temp'}],
    [...inFile('{a: Path, b: String}', {a: '/x', b: 'two\nlines'}), {val: {a: '/x', b: 'two\nlines'}}],
  ]);

  typedCases('a file: URL that looks relative', [
    [
      one('URL'),
      typed('--val file:./dev.db'),
      warns({val: new URL('file:///dev.db')}, /--val means file:\/\/\/dev\.db,/),
    ],
    [one('[URL]'), typed('--val file:///a,FILE:b/c'), warns({}, /means file:\/\/\/b\/c,/)],
    [...inFile('{db: URL}', {db: 'file:../a.db?key=abc'}), warns({}, /means file:\/\/\/a\.db,/, never(/abc/))],
    [one('URL', {secret: true}), typed('--val file:./abc'), warns({}, /cannot be relative/, never(/abc/))],
    [one('[URL]'), typed('--val file:///a/file:b,file:/c,file:C:/d'), {}],
    [one('URL'), typed('--val https://example.com/?to=file:a'), {}],
    [one('String'), typed('--val file:./dev.db'), {val: 'file:./dev.db'}],
  ]);

  typedCases('typographic quotes in an args file', [
    [
      ...inArgsFile('\n--val “Ann Lee”'),
      warns({val: '“Ann', _: ['Lee”']}, /^warning: args, line 2: typographic quotes/),
    ],
    [...inArgsFile('--val=‘a’ „b“'), warns({val: '‘a’'}, /^warning: args, line 1: [^\n]*\n$/)],
    [...inArgsFile('--val “Ann Lee”', {edition: 2}), prints(2, /^warning: .*typographic quotes.*\nerror: /)],
    [...inArgsFile('# “a comment”\n--val "“Ann”" it’s ’90s'), {val: '“Ann”'}],
  ]);
});
