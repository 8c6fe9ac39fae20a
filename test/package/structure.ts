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

function reachedFrom(file, pattern) {
  const reached = new Set(named(file, pattern));
  for (const each of reached) for (const next of named(each, pattern)) reached.add(next);
  return [...reached];
}

const ANY_IMPORT = /(?:from |require\()'(\.[^']*)'/g;
const EAGER_IMPORT = /^(?:import|export) (?!type)[^;]*? from '(\.[^']*)'/gm;

describe('the source', () => {
  it('has no circle of files, through doors and types too', () => {
    expect(reachedFrom('cli.ts', ANY_IMPORT)).to.include('wording/index.ts');
    const edges = new Map(files.map((file) => [file, named(file, ANY_IMPORT)]));
    // What imports nothing that is left cannot be on a circle.
    for (let size; size !== edges.size;) {
      size = edges.size;
      for (const [file, imports] of edges) if (!imports.some((each) => edges.has(each))) edges.delete(file);
    }
    expect([...edges.keys()]).to.deep.equal([]);
  });

  it('reaches a folder that loads on demand only by its door', () => {
    const lazy = files.filter((file) => path.basename(file) === 'door.ts').map((door) => path.dirname(door) + path.sep);
    const eager = ['index.ts', 'cli.ts'].flatMap((entry) => reachedFrom(entry, EAGER_IMPORT));
    const within = eager.filter((file) => lazy.some((folder) => file.startsWith(folder)));
    expect(new Set(within.map((file) => path.basename(file)))).to.deep.equal(new Set(['door.ts']));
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
