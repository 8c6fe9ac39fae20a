// The CommonJS files that Node, Bun and Deno run. Each entry has its own, so that none loads what only another needs.
import {resolve} from 'node:path';
import {FACTORY_NAMES, isDependency, source} from './entries.mjs';
import {assignFiles, isReachedFrom} from './files.mjs';
import {exportAssignment, namesForImport, requiredName, rewrite} from './syntax.mjs';

/** The name that `Object.defineProperty(exports, 'a', {get() { return a; }})` exports, and its value. */
function exportedByGetter({callee, arguments: [target, name, descriptor]}) {
  if (callee.property?.name !== 'defineProperty' || target?.name !== 'exports') return undefined;
  const getter = descriptor.properties.find(({key}) => key.name === 'get');
  return getter && {name: name.value, value: getter.value.body.body[0].argument};
}

/** A file of the build is required where it is first used, and not at the top. */
const requireOnUse = {
  name: 'require-on-use',
  renderChunk: (code, {fileName}) =>
    rewrite(fileName, code, (replace, textOf) => {
      const loaders = new Set();
      return {
        Program({body}) {
          for (const statement of body) {
            const [{id, init} = {}] = statement.declarations ?? [];
            if (!requiredName(init)?.startsWith('.')) continue;
            loaders.add(id.name);
            replace(
              statement,
              `let ${id.name} = () => { const loaded = ${textOf(init)}; return (${id.name} = () => loaded)(); };`,
            );
          }
        },
        // The bundler gives these variables names that nothing else in the file has.
        Identifier(node) {
          if (loaders.has(node.name)) replace(node, `(${node.name}())`);
        },
        // No export is ever assigned again, and a plain property is quicker to define and to read than a getter.
        CallExpression(node) {
          const exported = exportedByGetter(node);
          if (exported) replace(node, `exports.${exported.name} = ${textOf(exported.value)}`);
        },
      };
    }),
};

const ERROR_CLASSES = [source('errors/parse-error'), source('errors/definition-error')];
const IN_INDEX = '?index';

/** index.js holds the error classes for all entries, with its own copy of the little that they import. */
const shareErrorClasses = {
  name: 'share-error-classes',
  async resolveId(name, importer) {
    if (!importer || !name.startsWith('.')) return null;
    const {id} = await this.resolve(name, importer.replace(IN_INDEX, ''));
    const isForIndex = importer === source('index') && (ERROR_CLASSES.includes(id) || id === source('version'));
    if (isForIndex || importer.endsWith(IN_INDEX)) return id + IN_INDEX;
    return ERROR_CLASSES.includes(id) ? {id: './index.js', external: 'absolute'} : id;
  },
  load: {
    filter: {id: /\?index$/},
    async handler(id) {
      return {code: await this.fs.readFile(id.replace(IN_INDEX, ''), {encoding: 'utf8'}), moduleType: 'ts'};
    },
  },
};

/** A start does not count in a build script or a test, so `generate` and `testing` take what they can from `cli`. */
const BUILDS = [{entry: 'index'}, {entry: 'cli', borrowers: ['generate', 'testing']}, {entry: 'meow'}, {entry: 'oppa'}];

function buildOf({entry, borrowers = []}, index) {
  const input = Object.fromEntries([entry, ...borrowers].map((name) => [name, source(name)]));
  let files;
  function fileOf(id, graph) {
    // An entry's own file stays small, as `import` reads all of it to find its names.
    if (Object.values(input).includes(id) || id.endsWith(IN_INDEX)) return null;
    files ??= assignFiles(entry, graph);
    if (files.has(id)) return `${entry}-${files.get(id)}`;
    return `${borrowers.find((name) => isReachedFrom(name, id, graph)) ?? entry}-start`;
  }
  return {
    input,
    platform: 'node',
    checks: {bundlerTimings: false},
    external: isDependency,
    plugins: [exportAssignment(), shareErrorClasses, requireOnUse],
    treeshake: {moduleSideEffects: false},
    preserveEntrySignatures: 'allow-extension',
    output: {
      dir: resolve('lib'),
      cleanDir: index === 0,
      format: 'cjs',
      strict: true,
      comments: false,
      minifyInternalExports: false,
      generatedCode: {symbols: false},
      chunkFileNames: '[name].js',
      codeSplitting: {includeDependenciesRecursively: false, groups: [{name: fileOf, debugName: 'files'}]},
      postFooter: ({name}) => (name === 'index' ? namesForImport(FACTORY_NAMES) : ''),
    },
  };
}

export default BUILDS.map(buildOf);
