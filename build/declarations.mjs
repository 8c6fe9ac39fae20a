// The declaration files that an entry reaches. The rest would only describe the inside.
import {dirname, resolve} from 'node:path';
import ts from 'typescript';
import {ENTRIES} from './entries.mjs';

const ENTRY_FILES = ENTRIES.map((entry) => resolve(`lib/${entry}.d.ts`));

function fail(diagnostic) {
  throw new Error(ts.flattenDiagnosticMessageText(diagnostic.messageText, '\n'));
}

/** The text of every source's declarations, by the path that it would have. */
function allDeclarations() {
  const settings = {emitDeclarationOnly: true, noCheck: true};
  const host = {...ts.sys, onUnRecoverableConfigFileDiagnostic: fail};
  const {fileNames, options} = ts.getParsedCommandLineOfConfigFile('tsconfig.json', settings, host);
  const texts = new Map();
  const {diagnostics} = ts
    .createProgram(fileNames, options)
    .emit(undefined, (file, text) => texts.set(resolve(file), text));
  diagnostics.forEach(fail);
  return texts;
}

function reachedDeclarations() {
  const texts = allDeclarations();
  const reached = new Set(ENTRY_FILES);
  for (const file of reached) {
    if (!texts.has(file)) throw new Error(`${file} is imported, but no source gives it.`);
    for (const {fileName} of ts.preProcessFile(texts.get(file)).importedFiles)
      if (fileName.startsWith('.')) reached.add(resolve(dirname(file), `${fileName.replace(/\.js$/, '')}.d.ts`));
  }
  return [...texts].filter(([file]) => reached.has(file));
}

/** The identifiers in a node, with repeats. */
function namesIn(node, names = []) {
  if (ts.isIdentifier(node)) names.push(node.text);
  ts.forEachChild(node, (child) => void namesIn(child, names));
  return names;
}

/**
 * A user's own declarations cannot name a type that only an inner file exports, but they can spell out an alias that is
 * not exported. So a type that no other file names becomes such an alias, and needs no public name.
 */
function withPrivateAliases(tree, namedElsewhere) {
  function textOf(statement) {
    const text = statement.getFullText(tree);
    const name = statement.name?.text;
    // A type that holds itself cannot be spelled out.
    const needsName = namedElsewhere.has(name) || namesIn(statement).filter((each) => each === name).length > 1;
    if (needsName) return text;
    return text
      .replace(/^export type (?=\w)/m, 'type ')
      .replace(/^export interface (\w+) \{/m, 'type $1 = {')
      .replace(/^export interface (\w+) extends (\w+) \{/m, 'type $1 = $2 & {');
  }
  const text = tree.statements.map(textOf).join('');
  // Without this line, a declaration file exports all that it declares.
  return text.endsWith('export {};') ? `${text}\n` : `${text}\nexport {};\n`;
}

export function writeDeclarations() {
  const files = reachedDeclarations().map(([file, text]) => {
    const tree = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
    return {file, tree, names: namesIn(tree)};
  });
  for (const {file, tree} of files) {
    const namedElsewhere = new Set(files.flatMap((other) => (other.file === file ? [] : other.names)));
    ts.sys.writeFile(file, ENTRY_FILES.includes(file) ? tree.text : withPrivateAliases(tree, namedElsewhere));
  }
}
