// A library that is built on optwright emits declarations, so the compiler must be able to name all that a public type holds.
import {expect} from 'chai';
import path from 'node:path';
import ts from 'typescript';
import {installedProject, root} from '../support/project';
import {COMPILERS, typeErrors} from '../support/typescript';

const ENTRIES = Object.entries(require('../../package.json').exports).filter(([, {types}]) => types);

/** Each type that the declaration file exports, and how many type arguments it needs. */
function publicTypesIn(declarations) {
  const file = path.join(installedProject(), 'node_modules/optwright', declarations);
  const program = ts.createProgram([file], {module: ts.ModuleKind.Node16, types: [], noLib: true});
  const checker = program.getTypeChecker();
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).flatMap((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (!(symbol.flags & ts.SymbolFlags.Type)) return [];
    const parameters = symbol.declarations.find((each) => each.typeParameters)?.typeParameters ?? [];
    return [{name: exported.name, needed: parameters.filter((each) => !each.default).length}];
  });
}

/** A spread has no name, so the compiler has to write out the type of each key. */
function fixtureFor(entry, {name, needed}) {
  const type = needed ? `${name}<${Array(needed).fill('any')}>` : name;
  return `import type {${name}} from '${entry}';
    export type {${name}};
    export const same = (value: ${type}) => [value];
    export const spread = (value: Extract<${type}, object> | {none: true}) => ({...value, added: 1});`;
}

const NODE_TYPES = {types: ['node'], typeRoots: [path.join(root, 'node_modules/@types')]};

describe('the search for public types', () => {
  it('finds them among the exports, and in the namespace of a function', () => {
    expect(publicTypesIn('lib/cli.d.ts')).to.deep.include({name: 'Io', needed: 0});
    expect(publicTypesIn('lib/meow.d.ts')).to.deep.include({name: 'Options', needed: 1});
  });
});

// Each entry is compiled alone, as the compiler finds a name only in the entries that a project imports.
for (const [subpath, {types}] of ENTRIES) {
  const entry = path.posix.join('optwright', subpath);

  describe(`declarations can be emitted for a spread of each type of ${entry}`, () => {
    const files = {'entry.mts': `import '${entry}';`};
    before(() => {
      for (const type of publicTypesIn(types)) {
        for (const extension of ['cts', 'mts']) files[`${type.name}.${extension}`] = fixtureFor(entry, type);
      }
    });

    for (const compiler of COMPILERS) {
      it(`by ${compiler}`, () => expect(typeErrors(files, compiler, {...NODE_TYPES, skipLibCheck: true})).to.equal(''));
    }

    it("without Node's types", () => expect(typeErrors(files, 'typescript-7', {skipLibCheck: true})).to.equal(''));
  });
}
