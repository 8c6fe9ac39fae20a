import path from 'node:path';
import {addFiles, installedProject, node, root} from './project';

export const COMPILERS = ['typescript', 'typescript-5.4', 'typescript-7'];

const SETTINGS = {
  strict: true,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: '.',
  outDir: 'out',
  module: 'node16',
  target: 'es2022',
  lib: ['es2022'],
  types: [],
  noErrorTruncation: true,
};

let count = 0;
const newFolder = (files) => addFiles(path.join(installedProject(), `types-${count++}`), files);

/** Checks these files against the packed declarations, and gives what the compiler prints. */
export function typeErrors(files, compiler = 'typescript', settings = {}) {
  const folder = newFolder({...files, 'tsconfig.json': {compilerOptions: {...SETTINGS, ...settings}}});
  const {stdout, stderr, status} = node([path.join(root, 'node_modules', compiler, 'bin/tsc'), '--pretty', 'false'], {
    cwd: folder,
  });
  return stdout + stderr || (status ? `status ${status}` : '');
}

/**
 * How the compiler prints the argument of each `show(…)` in these sources, in order. TypeScript 7 has no stable interface
 * for that, so there the text is taken from the error that each call is.
 */
export function printedTypes(sources, compiler) {
  const names = sources.map((_, index) => `shown-${String(index).padStart(3, '0')}.mts`);
  const files = Object.fromEntries(
    names.map((name, index) => [name, `${sources[index]}\ndeclare function show(value: never): void;`]),
  );
  if (compiler === 'typescript-7') {
    const errors = typeErrors(files, compiler, {skipLibCheck: true});
    return errors.match(/(?<=TS2345: Argument of type ').*(?=' is not assignable to parameter of type 'never')/g);
  }
  const ts = require(compiler);
  const folder = newFolder(files);
  const paths = names.map((name) => path.join(folder, name));
  const program = ts.createProgram(paths, ts.convertCompilerOptionsFromJson(SETTINGS, folder).options);
  const checker = program.getTypeChecker();
  const asOnHover = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  const printed = [];
  function visit(node) {
    if (ts.isCallExpression(node) && node.expression.text === 'show')
      printed.push(checker.typeToString(checker.getTypeAtLocation(node.arguments[0]), undefined, asOnHover));
    ts.forEachChild(node, visit);
  }
  for (const file of paths) visit(program.getSourceFile(file));
  return printed;
}

/** What an editor shows at the `|` of a source that may import these files. TypeScript 7 has no such interface. */
export function editorWith(files, compiler) {
  const ts = require(compiler);
  const folder = newFolder(files);
  const file = path.join(folder, 'open.mts');
  const {options} = ts.convertCompilerOptionsFromJson(SETTINGS, folder);
  let text = '';
  const read = (name) => (name === file ? text : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? text : ''),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const open = (source) => {
    text = source.replace('|', '');
    return source.indexOf('|');
  };
  return {
    hover(source) {
      const {displayParts, documentation} = service.getQuickInfoAtPosition(file, open(source));
      return {
        type: ts.displayPartsToString(displayParts).replace(/\s+/g, ' '),
        documentation: ts.displayPartsToString(documentation),
      };
    },
    offers: (source) => service.getCompletionsAtPosition(file, open(source), {}).entries.map(({name}) => name),
    /** The documentation of each offer, by its name. */
    explainedOffers(source) {
      const explain = (name) => service.getCompletionEntryDetails(file, open(source), name).documentation;
      return Object.fromEntries(this.offers(source).map((name) => [name, ts.displayPartsToString(explain(name))]));
    },
  };
}

/** `same<A, B>(true)` compiles only if the two types are identical. */
export const SAME = `
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<A, B>(proof: Same<A, B>): void;
`;
