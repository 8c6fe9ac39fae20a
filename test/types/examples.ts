// The comment of each public function, which is what an editor shows for it.
import {expect} from 'chai';
import path from 'node:path';
import ts from 'typescript';
import {addFiles, installedProject, node, root} from '../support/project';
import {typeErrors} from '../support/typescript';

const ENTRIES = ['index', 'cli', 'generate', 'meow', 'oppa', 'testing'];

/** What an example may take as given. */
const PRELUDE = `import {writeFileSync} from 'node:fs';
import optwright, {formatError} from 'optwright';
import {defineCommand, defineConfig, defineOptions, loadCommands, main, resolve, run} from 'optwright/cli';
import {toCompletion, toDescription, toJsonSchema, toMan, toMarkdown} from 'optwright/generate';
import meow from 'optwright/meow';
import {oppa} from 'optwright/oppa';
import {checkProgram, runProgram} from 'optwright/testing';
const config = defineConfig({edition: 2, name: 'app', options: [{option: 'port', type: 'Port'}]});
const parser = optwright(config);
`;

/** Each overload of each exported function, and of each method of the two parsers, as `[name, example]`. */
function examplesInDeclarations() {
  const files = ENTRIES.map((entry) => path.join(installedProject(), `node_modules/optwright/lib/${entry}.d.ts`));
  const program = ts.createProgram(files, {module: ts.ModuleKind.Node16, lib: ['lib.es5.d.ts'], types: []});
  const checker = program.getTypeChecker();
  const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exported = files.flatMap((file) => {
    const entry = checker.getSymbolAtLocation(program.getSourceFile(file));
    return [entry.exports.get('export=') ?? [], checker.getExportsOfModule(entry)].flat().map(resolved);
  });
  const methods = exported
    .filter(({name}) => ['Parser', 'Oppa'].includes(name))
    .flatMap((symbol) => checker.getDeclaredTypeOfSymbol(symbol).getProperties());
  const exampleOf = (signature) => signature.getJsDocTags().find(({name}) => name === 'example')?.text;
  return [...new Set([...exported, ...methods])].flatMap((symbol) =>
    checker
      .getTypeOfSymbol(symbol)
      .getCallSignatures()
      // For an overload with no comment at all, an editor shows that of the first.
      .map((each, _, [first]) => (each.getDocumentationComment(checker).length ? each : first))
      .map((signature) => [symbol.name, ts.displayPartsToString(exampleOf(signature))]),
  );
}

describe('the comments of the public functions', () => {
  let examples;
  before(() => (examples = examplesInDeclarations()));
  const blocks = (list) => list.map(([, code]) => `{\n${code}\n}`).join('\n');

  it('each have an example that calls the function', () => {
    const names = examples.map(([name]) => name);
    expect(names).to.include.members(['optwright', 'formatError', 'run', 'toMan', 'meow', 'oppa', 'stringify', 'add']);
    expect(examples.filter(([name, code]) => !code.includes(`${name}(`))).to.deep.equal([]);
  });

  it('have examples that compile', () => {
    const settings = {types: ['node'], typeRoots: [path.join(root, 'node_modules/@types')], skipLibCheck: true};
    expect(typeErrors({'a.mts': PRELUDE + blocks(examples)}, 'typescript-7', settings)).to.equal('');
  });

  it('state the values that they give', () => {
    const stating = blocks(examples.filter(([, code]) => code.includes('// =>')));
    const checked = stating.replace(/^(.*); \/\/ => (.*)$/gm, 'assert.deepEqual($1, $2);');
    expect(checked).to.contain('assert.deepEqual').and.not.to.contain('// =>');
    const source = `import assert from 'node:assert/strict';\n${PRELUDE}${checked}`;
    const {status, stderr} = node(['hovers.mjs'], {cwd: addFiles(installedProject(), {'hovers.mjs': source})});
    expect(status, stderr).to.equal(0);
  });
});
