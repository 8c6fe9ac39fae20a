// The declaration files that an entry reaches. The rest would only describe the inside.
import {dirname, resolve} from 'node:path';
import ts from 'typescript';
import {ENTRIES} from './entries.mjs';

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

export function writeDeclarations() {
  const texts = allDeclarations();
  const reached = new Set(ENTRIES.map((entry) => resolve(`lib/${entry}.d.ts`)));
  for (const file of reached) {
    if (!texts.has(file)) throw new Error(`${file} is imported, but no source gives it.`);
    ts.sys.writeFile(file, texts.get(file));
    for (const {fileName} of ts.preProcessFile(texts.get(file)).importedFiles)
      if (fileName.startsWith('.')) reached.add(resolve(dirname(file), `${fileName.replace(/\.js$/, '')}.d.ts`));
  }
}
