// The ES modules that bundlers take, one for each source, with static imports that tree-shake.
import {resolve} from 'node:path';
import {ENTRIES, FACTORY_NAMES, isDependency, source} from './entries.mjs';
import {exportAssignment, requiredName, rewrite} from './syntax.mjs';

/** `require` of these gives a function, and not a module. */
const FUNCTION_ENTRIES = ['index', 'meow'];

const loaderOf = (dependency) => `load-${dependency.replace(/\W+/g, '-')}.cjs`;

/**
 * An ES module has no `require`, and an `import` would run each dependency at every start, which for fast-levenshtein
 * takes longer than all the rest. So each is behind a CommonJS file that requires it when called.
 */
const dependenciesOnUse = {
  name: 'dependencies-on-use',
  transform: {
    filter: {id: /libraries\.ts$/},
    handler(code, file) {
      const imports = [];
      const body = rewrite(file, code, (replace) => ({
        CallExpression: (node) => {
          const dependency = requiredName(node);
          if (!dependency) return;
          const fileName = `support/${loaderOf(dependency)}`;
          this.emitFile({type: 'asset', fileName, source: `module.exports = () => require('${dependency}');\n`});
          replace(node, `load${imports.length}()`);
          imports.push(`import load${imports.length} from './${loaderOf(dependency)}';\n`);
        },
      }));
      return imports.join('') + body;
    },
  },
};

/** `import` and `require` of an entry give what they do in Node, where the default export is the whole module. */
const sameExportsAsInNode = {
  name: 'same-exports-as-in-node',
  buildStart() {
    for (const entry of ENTRIES) {
      const built = `'../${entry}.mjs'`;
      const [extension, source] = FUNCTION_ENTRIES.includes(entry)
        ? ['cjs', `module.exports = require(${built}).default;\n`]
        : ['mjs', `export * from ${built};\nexport * as default from ${built};\n`];
      this.emitFile({type: 'asset', fileName: `entries/${entry}.${extension}`, source});
    }
  },
};

export default {
  input: Object.fromEntries(ENTRIES.map((entry) => [entry, source(entry)])),
  platform: 'node',
  checks: {bundlerTimings: false},
  external: (id) => isDependency(id) || id.endsWith('.cjs'),
  // The import of an inlined constant would stay as a bare import, of which esbuild warns.
  optimization: {inlineConst: false},
  makeAbsoluteExternalsRelative: false,
  plugins: [exportAssignment({index: FACTORY_NAMES}), dependenciesOnUse, sameExportsAsInNode],
  output: {
    dir: resolve('lib/esm'),
    format: 'es',
    preserveModules: true,
    entryFileNames: '[name].mjs',
    comments: {annotation: true, jsdoc: false, legal: false},
  },
};
