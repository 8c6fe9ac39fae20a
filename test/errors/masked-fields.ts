import {expect} from 'chai';
import path from 'node:path';
import ts from 'typescript';
import {root} from '../support/project';

/** What the compiler says of the list of masked fields, with these further kinds of problem. */
function complaintsWith(kinds) {
  const [fields, problems] = ['wording/secrets/fields.ts', 'model/problems/problem.ts'].map((file) =>
    path.join(root, 'src', file),
  );
  const options = {strict: true, noEmit: true, lib: ['lib.es2023.d.ts'], types: []};
  const host = ts.createCompilerHost(options);
  host.readFile = (file) =>
    file === problems ? ts.sys.readFile(file).replace('export type Problem =', `$& ${kinds}`) : ts.sys.readFile(file);
  const program = ts.createProgram([fields], options, host);
  const found = program.getSemanticDiagnostics(program.getSourceFile(fields));
  return found.map(({messageText}) => ts.flattenDiagnosticMessageText(messageText, ' ')).join('\n');
}

describe('a new kind of problem', () => {
  it('compiles if it holds only what the masker follows', () =>
    expect(complaintsWith("About<'new', {at: WordPart; count: number; side: 'a' | 'b'}> |")).to.equal(''));

  it('does not compile with a word or a text that would go unmasked', () => {
    const complaints = complaintsWith("About<'new', {other: WordPart; name: string}> |");
    expect(complaints)
      .to.match(/'other' is missing/)
      .and.match(/new: name/);
  });
});
