// A program pays at every start for each file that it loads and each byte in it. So what every parse needs is one file,
// what `run` adds is another, and each folder with a `door.ts` is a file that its door requires on first use.
import {transformSync} from 'esbuild';
import {readdirSync, readFileSync} from 'node:fs';
import {dirname, isAbsolute, relative, resolve} from 'node:path';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

// Node finds the names that `import` may take from a CommonJS file by reading its text, so they are spelled out.
const FACTORY_NAMES = '0 && (module.exports = {VERSION, ParseError, DefinitionError, formatError});';

const source = (name) => resolve('src', `${name}.ts`);
const entries = (...names) => Object.fromEntries(names.map((name) => [name, source(name)]));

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

// Lines stay short, as Node prints the one that threw. With no format given, top-level names stay, for stacks.
const minify = {
  name: 'minify',
  renderChunk: (code) => transformSync(code, {minify: true, lineLimit: 100, target: 'node20'}).code,
};

/** A file for all that the entry imports. The entry itself stays small, as `import` reads it whole for its names. */
function importedBy(entry, name) {
  let imported;
  const nameOf = (id, graph) => {
    if (!imported) {
      imported = new Set(graph.getModuleInfo(source(entry)).importedIds);
      for (const each of imported)
        if (isAbsolute(each)) for (const next of graph.getModuleInfo(each).importedIds) imported.add(next);
    }
    return imported.has(id) ? name : null;
  };
  return {name: nameOf, debugName: name};
}

function build(input, groups, output) {
  return {
    input,
    platform: 'node',
    external: (id) => Object.hasOwn(manifest.dependencies, id.split('/')[0]),
    plugins: [keepDoorsShut, minify],
    preserveEntrySignatures: 'allow-extension',
    output: {
      dir: 'lib',
      format: 'cjs',
      strict: true,
      comments: false,
      minify: false,
      minifyInternalExports: true,
      generatedCode: {symbols: false},
      chunkFileNames: 'chunk-[name].js',
      codeSplitting: {includeDependenciesRecursively: false, groups},
      postFooter: ({name}) => (name === 'index' ? FACTORY_NAMES : ''),
      ...output,
    },
  };
}

export default [
  build(
    {
      ...entries('index', 'cli', 'generate'),
      // A file that holds an entry exports plainly. Any other defines a getter for each name, which is slow.
      'chunk-core': source('parser'),
      'chunk-run': source('cli/run'),
      ...Object.fromEntries(doors.map((door) => [nameBehind(door), resolve(door, '../index.ts')])),
    },
    [importedBy('index', 'core'), importedBy('cli', 'run')],
    {cleanDir: true},
  ),
  // These need only a few of the core's functions, so each has its own copy of those.
  ...['meow', 'oppa'].map((name) => build(entries(name), [importedBy(name, `for-${name}`)])),
];
