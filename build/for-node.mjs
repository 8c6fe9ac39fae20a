// The CommonJS files that Node, Bun and Deno run. Each entry has its own, so that none loads what only another needs.
import {transformSync} from 'esbuild';
import {resolve} from 'node:path';
import {ENTRIES, FACTORY_NAMES, isDependency, shareErrorClasses, source} from './entries.mjs';
import {assignFiles} from './files.mjs';
import {exportAssignment, requiredName, rewrite} from './syntax.mjs';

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

// Top-level names stay, for stacks. A `throw` gets a line of its own, as Node prints the line that threw. Lines break only
// between statements: a limit on their length would break strings too, which a second bundler may then indent.
const minify = {
  name: 'minify',
  renderChunk(code) {
    const minified = transformSync(code, {minify: true, target: 'node20'}).code;
    return rewrite('minified.js', minified, (replace) => {
      const breakAt = (place) => replace({start: place, end: place}, '\n');
      return {
        Program: ({body}) => body.slice(1).forEach(({start}) => breakAt(start)),
        ThrowStatement: ({start, end}) => [start, end].forEach(breakAt),
      };
    });
  },
};

const COMMON = {platform: 'node', checks: {bundlerTimings: false}};
const OUTPUT = {
  dir: resolve('lib'),
  format: 'cjs',
  strict: true,
  comments: false,
  minify: false,
  generatedCode: {symbols: false},
};

const errorClasses = {
  ...COMMON,
  input: {'error-classes': source('errors/classes')},
  plugins: [minify],
  output: {...OUTPUT, cleanDir: true},
};

function buildOf(entry) {
  let files;
  // The entry's own file stays small, as `import` reads all of it to find its names.
  const fileOf = (id, graph) =>
    [source(entry), source('version')].includes(id) ? null : (files ??= assignFiles(entry, graph)).get(id);
  return {
    ...COMMON,
    input: {[entry]: source(entry)},
    external: isDependency,
    plugins: [
      exportAssignment(),
      shareErrorClasses({id: './error-classes.js', external: 'absolute'}),
      requireOnUse,
      minify,
    ],
    treeshake: {moduleSideEffects: false},
    preserveEntrySignatures: 'allow-extension',
    output: {
      ...OUTPUT,
      minifyInternalExports: true,
      chunkFileNames: `${entry}-[name].js`,
      codeSplitting: {includeDependenciesRecursively: false, groups: [{name: fileOf, debugName: 'files'}]},
      // Node finds the names that `import` may take from a CommonJS file by reading its text.
      postFooter: ({name}) => (name === 'index' ? `0 && (module.exports = {${FACTORY_NAMES}});` : ''),
    },
  };
}

export default [errorClasses, ...ENTRIES.map(buildOf)];
