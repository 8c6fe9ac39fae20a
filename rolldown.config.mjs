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
const behind = (door) => resolve(door, '../index.ts');
const isFactorys = (door) => !nameBehind(door).startsWith('lazy-cli-');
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

function importsOf(files, graph) {
  const imported = new Set(files);
  for (const each of imported)
    if (isAbsolute(each)) for (const next of graph.getModuleInfo(each).importedIds) imported.add(next);
  return imported;
}

/**
 * Gives what the entries import a file of its own. An entry itself stays small, as `import` reads it whole for its names.
 * @param users For each file's name, the sources whose imports it holds. The first that fits counts.
 */
function behindEntries(names, users) {
  const files = names.map(source);
  let eager, used;
  const nameOf = (id, graph) => {
    eager ??= importsOf(files, graph);
    used ??= Object.entries(users).map(([name, sources]) => [name, importsOf(sources, graph)]);
    return eager.has(id) && !files.includes(id) ? used.find(([, imports]) => imports.has(id))[0] : null;
  };
  return [{name: nameOf, debugName: 'behind-entries'}];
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
      ...Object.fromEntries(doors.map((door) => [nameBehind(door), behind(door)])),
    },
    // What the factory's doors share with `run` is core too, or a bundle of the factory would hold all of `run`.
    behindEntries(['index', 'cli'], {
      core: [source('index'), ...doors.filter(isFactorys).map(behind)],
      run: [source('cli')],
    }),
    {cleanDir: true},
  ),
  // These need only a few of the core's functions, so each has its own copy of those.
  ...['meow', 'oppa'].map((name) => build(entries(name), behindEntries([name], {[`for-${name}`]: [source(name)]}))),
];
