import {expect} from 'chai';
import {ESLint} from 'eslint';
import fs from 'node:fs';
import path from 'node:path';
import {root} from '../support/project';

const source = path.join(root, 'src');
const files = fs.readdirSync(source, {recursive: true}).filter((file) => file.endsWith('.ts'));

function named(file, pattern) {
  const text = fs.readFileSync(path.join(source, file), 'utf8');
  return [...text.matchAll(pattern)].map(([, name]) => `${path.join(path.dirname(file), name)}.ts`);
}

const ANY_IMPORT = /from '(\.[^']*)'/g;

describe('the source', () => {
  it('has no circle of files, through types too', () => {
    const edges = new Map(files.map((file) => [file, named(file, ANY_IMPORT)]));
    expect(edges.get('cli.ts')).to.include('cli/run.ts');
    // What imports nothing that is left cannot be on a circle.
    for (let size; size !== edges.size;) {
      size = edges.size;
      for (const [file, imports] of edges) if (!imports.some((each) => edges.has(each))) edges.delete(file);
    }
    expect([...edges.keys()]).to.deep.equal([]);
  });

  it('has every file and folder that the build lists as loading late', () => {
    const {LATE} = require('../../build/late.mjs');
    const listed = Object.values(LATE).flatMap(({sources}) => sources);
    expect(listed.filter((each) => !fs.existsSync(path.join(source, each)))).to.deep.equal([]);
  });

  it('is refused by the linter where an import points up', async () => {
    const linter = new ESLint({cwd: root});
    for (const [filePath, from, count] of [
      ['src/values/a.ts', '../definition/compile', 1],
      ['src/values/dates/a.ts', '../../cli/run', 1],
      ['src/text/a.ts', 'node:fs', 1],
      ['src/cli/a.ts', '../values/read', 0],
    ]) {
      const [{messages}] = await linter.lintText(`export * from '${from}';\n`, {filePath});
      expect(messages, `${filePath} from ${from}`).to.have.length(count);
    }
  });
});
