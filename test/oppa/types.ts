import {expect} from 'chai';
import fs from 'node:fs';
import path from 'node:path';
import {addFiles, linkedFolderWith, node, root} from '../support/project';

function compile(compiler, folder, files, options) {
  const compilerOptions = {strict: true, module: 'node16', target: 'es2022', lib: ['es2022'], types: [], ...options};
  addFiles(folder, {...files, 'tsconfig.json': {compilerOptions, files: Object.keys(files)}});
  return node([path.join(root, 'node_modules', compiler, 'bin/tsc'), '--pretty', 'false'], {cwd: folder});
}

function projectWithBoth() {
  const folder = linkedFolderWith({});
  fs.symlinkSync(path.join(root, 'node_modules/oppa'), path.join(folder, 'node_modules/oppa'));
  return folder;
}

const programOn = (library) => `
  import {oppa, Oppa, type TypeOf} from '${library}';
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  type Flat<T> = {[Key in keyof T]: T[Key]};
  declare function same<A, B>(proof: Same<A, B>): void;

  const parser = oppa({name: 'app', description: ['a', 'b'] as const})
    .add({name: 'file', alias: ['f'], type: 'string', match: (value, text, {name}) => value + text !== name.trim()})
    .group({name: 'More', color: 'red'})
    .add({name: 'dry-run', type: 'boolean', default: true})
    .add<'port'>({name: 'port', type: 'number', match: (value) => value.toFixed() === '1'})
    .add({name: 'tags', type: 'string', multi: true, default: ['a']})
    .add({name: 'ids', type: 'number', multi: true, match: (value) => value > 0});
  const result = parser.parse(['a'] as const);
  same<Flat<typeof result.args>, {file: string; 'dry-run': boolean; port: number; tags: string[]; ids: number[]}>(true);
  same<TypeOf<typeof parser>, typeof result>(true);
  same<TypeOf<string>, never>(true);
  same<[typeof result.rest, typeof result.dashdash], [string[], string[]]>(true);
  same<Flat<(typeof result.unknown)[number]>, {name: string; value: string}>(true);

  const narrower: Oppa<{file: string}> = parser;
  const withQuiet = <Args,>(base: Oppa<Args>): Oppa<Args & {q: boolean}> => base.add({name: 'q', type: 'boolean'});
  const quiet: boolean = withQuiet(narrower).parse().args.q;
  const leave = (): never => (quiet ? parser.showHelp(true) : parser.showVersion(true));
  class Mine extends Oppa<{}> {}

  // @ts-expect-error an alias is no key
  result.args.f;
  // @ts-expect-error a default has the option's type
  parser.add({name: 'a', type: 'number', default: '1'});
  // @ts-expect-error a list has a list as its default
  parser.add({name: 'a', type: 'string', multi: true, default: 'a'});
  // @ts-expect-error a setting is spelled right
  oppa({noExist: true});
  // @ts-expect-error it returns
  const stay = (): never => parser.showHelp(false);
`;

const TEXTS = ["'a'", "['a']", "['a'] as const", 'undefined'];
const GLOSSARIES = [
  "{a: 'b'}",
  "[{a: 'b'}, {c: ['d']}]",
  "[{a: ['b']}] as const",
  '[]',
  "['a']",
  "[['a', 'b']]",
  "'a'",
];
const DEFAULTS = [...TEXTS, '1', '[1]', 'true', '[true]', '[]', 'null', '() => 1'];
const KEYS = {
  alias: TEXTS,
  description: TEXTS,
  argumentName: TEXTS,
  negatable: ['true', 'false', 'undefined'],
  default: DEFAULTS,
  realDefault: DEFAULTS,
  values: GLOSSARIES,
  example: GLOSSARIES,
  match: [
    '/a/',
    '() => true',
    '() => 1',
    ...['string', 'number', 'boolean', 'string[]'].map((type) => `(value: ${type}, text: string) => true`),
    '(value, text, it) => !!(it.alias ?? it.default ?? it.multi ?? it.negatable ?? it.values ?? it.match)',
    '(value, text, it) => { const seen: readonly string[] | readonly number[] | string | number | boolean | undefined = it.default; return !seen; }',
  ],
};

describe('the types of optwright/oppa', () => {
  for (const compiler of ['typescript-5.4', 'typescript', 'typescript-7']) {
    it(`infer what oppa's do, on ${compiler}`, () => {
      const files = {
        'theirs.ts': programOn('oppa'),
        'ours.ts': programOn('optwright/oppa'),
        'ours.mts': programOn('optwright/oppa'),
        'exported.ts': `import {oppa} from 'optwright/oppa';
          export const parser = oppa().add({name: 'a', type: 'string'}); export const result = parser.parse();`,
      };
      const options = {declaration: true, emitDeclarationOnly: true, outDir: 'out'};
      expect(compile(compiler, projectWithBoth(), files, options)).to.eql({status: 0, stdout: '', stderr: ''});
    });
  }

  it("accept every argument that oppa's accept", () => {
    const shapes = ['string', 'number', 'boolean'].flatMap((type) =>
      ['', 'multi: true,', 'multi: false,', 'multi: undefined,', 'multi: Date.now() > 0,'].map(
        (multi) => `name: 'a', type: '${type}', ${multi}`,
      ),
    );
    const extras = ['', ...Object.entries(KEYS).flatMap(([key, values]) => values.map((value) => `${key}: ${value}`))];
    const calls = shapes.flatMap((shape) => extras.map((extra) => `oppa().add({${shape} ${extra}});`));
    const source = (library) => [...calls, `import {oppa} from '${library}';`].join('\n');
    const files = {'theirs.ts': source('oppa'), 'ours.ts': source('optwright/oppa')};
    const {stdout} = compile('typescript-7', projectWithBoth(), files, {noEmit: true});
    const accepted = (file) => calls.filter((_, index) => !stdout.includes(`${file}(${index + 1},`));
    const [theirs, ours] = [accepted('theirs.ts'), accepted('ours.ts')];
    expect(theirs.filter((call) => !ours.includes(call))).to.eql([]);
    expect(theirs.length).to.be.above(100);
    expect(ours.length).to.be.below(calls.length / 2);
  });
});
