// Two types can be the same to the compiler while one prints as a name from inside the library. So this compares text.
import {expect} from 'chai';
import ts from 'typescript';
import {blocksOf, STATED_TYPE} from '../support/pages';
import {COMPILERS, printedTypes} from '../support/typescript';

/** The text of a type, less what is up to the compiler: order, quotes, spaces, and `undefined` on an optional key. */
function normalized(text) {
  function print(node, isOptional) {
    if (ts.isUnionTypeNode(node))
      return node.types
        .map((each) => print(each))
        .filter((each) => !isOptional || each !== 'undefined')
        .sort()
        .join('|');
    if (ts.isTypeLiteralNode(node)) return `{${node.members.map((each) => print(each)).sort()}}`;
    if (ts.isIndexSignatureDeclaration(node)) return `[key]:${print(node.type)}`;
    if (ts.isPropertySignature(node))
      return `${print(node.name)}${node.questionToken ? '?' : ''}:${print(node.type, !!node.questionToken)}`;
    if (ts.isStringLiteral(node)) return `'${node.text}'`;
    const children = node.getChildren();
    return children.length ? children.map((each) => print(each)).join('') : node.getText();
  }
  return print(ts.createSourceFile('a.ts', `type A = ${text}`, ts.ScriptTarget.Latest, true).statements[0].type);
}

/** The settings of an option, and the key that they give. */
const OPTIONS = [
  [`type: 'String', enum: ['a', 'b']`, `x?: 'a' | 'b'`],
  [`type: 'Int', enum: [1, 2], default: 1`, 'x: 1 | 2'],
  [`type: 'String', enum: {a: 'A', b: 'B'}, required: true`, `x: 'a' | 'b'`],
  [`type: '[String]', enum: ['a', 'b']`, `x: ('a' | 'b')[]`],
  [`type: 'String', implicit: true`, 'x?: string | true'],
  [`type: 'Int', count: true, enum: [1]`, 'x: 0 | 1'],
  [`type: 'Maybe Int', default: null`, 'x: number | null'],
  [`type: 'Int | String', default: 1, validate: (x) => !!x`, 'x: number | string'],
  [`type: 'Id', required: true`, 'x: number | string'],
  [`type: '(Id, [Id])'`, 'x?: [number | string, (number | string)[]]'],
  [
    `type: '{a: Id, b: Maybe {c: Date}, ...}'`,
    'x?: {a: number | string; b?: {c: Date} | null; [key: string]: unknown}',
  ],
  [`type: 'Tags', required: true`, 'x: Set<string> | null'],
  [`type: 'String', validate: schema`, `x?: 'on' | 'off'`],
  [`type: 'Object', default: {}`, 'x: Record<string, unknown>'],
  [`type: 'Maybe {String: Id}', default: {}`, 'x: {[key: string]: number | string} | null'],
];

const program = `import optwright from 'optwright';
import {defineCommand, defineConfig, defineOptions, main, resolve, run} from 'optwright/cli';
declare const schema: {'~standard': {validate(value: unknown): unknown; types?: {output: 'on' | 'off'}}};
declare const tags: Set<string> | null;
const shared = defineConfig({
  edition: 2,
  typeAliases: {Id: 'Int | String'},
  customTypes: {Tags: {typeOf: 'Set', cast: () => ({type: 'Just', value: tags})}},
});
${OPTIONS.map(
  ([settings, key], index) => `const args${index} = run({...shared, options: [{option: 'x', ${settings}}]});
  // args${index}: {${key}}`,
).join('\n')}

const plain = optwright({options: [{option: 'x', type: 'Object', default: {}}], allowUnknown: true}).parse('');
// plain: {x: Record<string, unknown>; _: string[]; _unknown: {name: string; value: unknown}[]}

const levels = defineOptions([{option: 'level', type: 'Int', enum: [1, 2], default: 1}]);
const command = defineCommand(shared, {
  command: 'a',
  options: [...levels],
  before(args, {state}) {
    // args: {command: string; level: 1 | 2}
    // state: {}
    return {chosen: args.level};
  },
  action(args, {state}) {
    // args: {command: string; level: 1 | 2}
    // state: {chosen: 1 | 2}
  },
});
const result = await main({...shared, commands: [{command: 'a', load: async () => command}, {command: 'b'}]});
// result: {command: 'a'; level: 1 | 2} | {command: 'b'}

const outcome = optwright({edition: 2, options: levels}).safeParse('');
if (outcome.ok) {
  // outcome: {ok: true; value: {level: 1 | 2}; sources: Record<string, Source>; warnings: string[]}
}`;

const sources = [['this file', program], ...blocksOf('ts')].filter(([, code]) => code.match(STATED_TYPE));
const stated = sources.flatMap(([title, code]) =>
  [...code.matchAll(STATED_TYPE)].map(([, name, type]) => [`${name} in ${title}`, type]),
);

describe('results, args and state', () => {
  for (const compiler of COMPILERS) {
    it(`print as plain types, and as the docs state them, on ${compiler}`, () => {
      expect(sources.map(([, , page]) => page)).to.include('README.md');
      const printed = printedTypes(
        sources.map(([, code]) => code.replace(STATED_TYPE, 'show($1);')),
        compiler,
      );
      expect(printed).to.have.length(stated.length);
      for (const [index, [title, type]] of stated.entries())
        expect(normalized(printed[index]), title).to.equal(normalized(type));
    });
  }
});
