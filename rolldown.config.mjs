// A program pays at every start for each file that it loads and each byte in it. So what the factory and `run` share is one
// file, and each folder with a `door.ts` is another, which that door requires on first use.
import {readdirSync, readFileSync} from 'node:fs';
import {dirname, relative, resolve} from 'node:path';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

// Node finds the names that `import` may take from a CommonJS file by reading its text, so they are spelled out.
const NAMED_EXPORTS = {index: ['VERSION', 'ParseError', 'DefinitionError', 'formatError']};

const isDoor = (file) => /[\\/]door\.ts$/.test(file);
const nameBehind = (door) => `lazy-${relative('src', dirname(door)).replace(/[\\/]/g, '-')}`;
const doors = readdirSync('src', {recursive: true})
  .map((file) => resolve('src', file))
  .filter(isDoor);

const keepDoorsShut = {
  name: 'keep-doors-shut',
  resolveId: (_, importer, {kind}) =>
    kind === 'require-call' && isDoor(importer) ? {id: `./${nameBehind(importer)}.js`, external: 'absolute'} : null,
};

/** One chunk for what these entries import. An entry itself stays small, as `import` reads it whole for its names. */
function chunkBehind(entries, name, minShareCount) {
  const files = Object.values(entries).map((file) => resolve(file));
  let imported;
  const nameOf = (id, graph) => {
    if (!imported) {
      imported = new Set(files);
      for (const each of imported)
        for (const next of graph.getModuleInfo(each).importedIds)
          if (!isLibrary(next) && !next.startsWith('.')) imported.add(next);
    }
    return imported.has(id) && !files.includes(id) ? name : null;
  };
  return {includeDependenciesRecursively: false, groups: [{name: nameOf, debugName: name, minShareCount}]};
}

const isLibrary = (id) => Object.hasOwn(manifest.dependencies, id.split('/')[0]);

function build(input, output) {
  return {
    input,
    platform: 'node',
    external: isLibrary,
    plugins: [keepDoorsShut],
    preserveEntrySignatures: 'allow-extension',
    output: {
      dir: 'lib',
      format: 'cjs',
      strict: true,
      comments: false,
      chunkFileNames: 'chunk-[name].js',
      postFooter: ({name}) =>
        NAMED_EXPORTS[name] ? `0 && (module.exports = {${NAMED_EXPORTS[name].join(', ')}});` : '',
      ...output,
    },
  };
}

const entries = (...names) => Object.fromEntries(names.map((name) => [name, `src/${name}.ts`]));
const lazyEntries = Object.fromEntries(doors.map((door) => [nameBehind(door), resolve(door, '../index.ts')]));

export default [
  build(
    {...entries('index', 'cli', 'generate'), ...lazyEntries},
    {cleanDir: true, codeSplitting: chunkBehind(entries('index', 'cli'), 'core', 2)},
  ),
  // These need only a few of the core's functions, so each has its own copy of those.
  ...['meow', 'oppa'].map((name) =>
    build(entries(name), {codeSplitting: chunkBehind(entries(name), `for-${name}`, 1)}),
  ),
];
