import {expect} from 'chai';
import fs from 'node:fs';
import path from 'node:path';
import optwright from 'optwright';
import {installedProject, root} from '../support/project';
import {COMPILERS, SAME, typeErrors} from '../support/typescript';

const FIXTURES = path.join(root, 'test/fixtures/types');
const fixtures = fs
  .readdirSync(FIXTURES, {recursive: true})
  .filter((name) => name.endsWith('.ts'))
  .map((name) => [name, fs.readFileSync(path.join(FIXTURES, name), 'utf8')]);

/** A type string, the type that it should give, and text of that type. */
const TABLE = [
  ['String', 'string', 'a'],
  ['Int', 'number', '1'],
  ['Float', 'number', '1.5'],
  ['Boolean', 'boolean', 'yes'],
  ['Date', 'Date', '2020-01-02'],
  ['RegExp', 'RegExp', 'a+'],
  ['*', 'unknown', '[1, a]'],
  ['Array', 'unknown[]', '1,a'],
  ['Object', 'Record<string, unknown>', 'a: 1'],
  ['Maybe Number', 'number | null | undefined', 'null'],
  ['Int|String', 'number | string', 'a'],
  ['path::[ String ]', 'string[]', 'a,b'],
  ['Array[Int]', 'number[]', '1'],
  ['[Maybe Int | Date]', '(number | Date | null | undefined)[]', '1, null, 2020-01-02'],
  ['(Int,String)', '[number, string]', '1,a'],
  ['(x::Int y::Maybe Int,)', '[number, (number | null)?]', '1'],
  ['(Maybe Int, Int)', '[number | null | undefined, number]', 'undefined, 1'],
  ['{a: Int, b: Maybe String}', '{a: number; b?: string | null}', 'a: 1'],
  ['{\n\ta : *,\n\tb_2:Null\n}', '{a?: unknown; b_2: null}', 'b_2: null'],
  ['{a: Int, ...}', '{a: number; [key: string]: unknown}', 'a: 1, b: x'],
  ['{String: [Int]}', '{[key: string]: number[]}', 'a: [1]'],
  ['{a: Int, String: Boolean}', '{a: number; [key: string]: number | boolean}', 'a: 1, b: no'],
  ['[{a: (Int, [String])}] | Boolean', '{a: [number, string[]]}[] | boolean', '[{a: (1, [x])}]'],
  [`${'['.repeat(40)}Int${']'.repeat(40)}`, `number${'[]'.repeat(40)}`, '[]'],
];

function toSource(value) {
  if (value instanceof Date) return `new Date(${+value})`;
  if (Array.isArray(value)) return `[${value.map(toSource)}]`;
  if (value?.constructor === Object)
    return `{${Object.entries(value).map(([key, field]) => `${key}: ${toSource(field)}`)}}`;
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

const table = [
  `import optwright from 'optwright'; ${SAME}`,
  ...TABLE.map(([type, expected, text], index) => {
    const config = {options: [{option: 'x', type, required: true}]};
    const {x} = optwright({options: [{option: 'x', type}]}).parse([`-x=${text}`]);
    return `const r${index} = optwright(${JSON.stringify(config)}).parse(''); same<typeof r${index}.x, ${expected}>(true); r${index}.x = ${toSource(x)};`;
  }),
].join('\n');

/** Each mix of a type and a setting in edition 2: the type promises the key just if a parse of nothing gives it. */
const presence = [
  `import optwright from 'optwright'; ${SAME}`,
  ...['Boolean', 'Int', '[Int]', 'Array', '(Int)', 'Int | Boolean', '[Int] | Boolean']
    .flatMap((type) => [type, `Maybe ${type}`])
    .flatMap((type) => [
      {options: [{option: 'x', type}]},
      {options: [{option: 'x', type, implicit: true}]},
      {options: [{option: 'x', type}], defaults: {count: true}},
      {positionals: [{name: 'x', type}]},
    ])
    .map((members, index) => {
      const config = {edition: 2, ...members};
      const value = optwright(config).parse([]);
      return `let r${index} = optwright(${JSON.stringify(config)}).parse([]); r${index} = ${toSource(value)};
        same<{} extends typeof r${index} ? false : true, ${'x' in value}>(true);`;
    }),
].join('\n');

describe('inferred types', () => {
  before(() => {
    for (const name of ['zod', 'valibot'])
      fs.symlinkSync(path.join(root, 'node_modules', name), path.join(installedProject(), 'node_modules', name));
  });

  for (const compiler of COMPILERS) {
    it(`are exact, and admit the run-time values, on ${compiler}`, () => {
      const files = Object.fromEntries(
        ['commonjs', 'module'].flatMap((type) =>
          [...fixtures, ['table.ts', table], ['presence.ts', presence], ['package.json', {type}]].map(
            ([name, text]) => [`${type}/${name}`, text],
          ),
        ),
      );
      // zod's and valibot's own declarations want the DOM's types.
      const ours = typeErrors(files, compiler)
        .split('\n')
        .filter((line) => /^\S/.test(line) && !/node_modules\/(zod|valibot)\//.test(line));
      expect(ours).to.deep.equal([]);
    });
  }
});
