// The ES modules that bundlers take, one for each source, with static imports that tree-shake.
import {resolve} from 'node:path';
import {ENTRIES, FACTORY_NAMES, isDependency, shareErrorClasses, source} from './entries.mjs';
import {exportAssignment, requiredName, rewrite} from './syntax.mjs';

/** `require` of the other two gives a function, which an ES module cannot be. For that, bundlers take Node's files. */
const OBJECT_ENTRIES = ['cli', 'generate', 'oppa'];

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

/** In Node, the default export of a CommonJS file is the whole module. */
const sameExportsAsInNode = {
  name: 'same-exports-as-in-node',
  buildStart() {
    for (const entry of OBJECT_ENTRIES) {
      const source = `export * from '../${entry}.mjs';\nexport * as default from '../${entry}.mjs';\n`;
      this.emitFile({type: 'asset', fileName: `entries/${entry}.mjs`, source});
    }
  },
};

export default {
  input: Object.fromEntries(ENTRIES.map((entry) => [entry, source(entry)])),
  platform: 'node',
  checks: {bundlerTimings: false},
  external: (id) => isDependency(id) || id.endsWith('.cjs'),
  makeAbsoluteExternalsRelative: false,
  plugins: [
    exportAssignment({index: FACTORY_NAMES}),
    shareErrorClasses({id: resolve('error-classes.js'), external: 'relative'}),
    dependenciesOnUse,
    sameExportsAsInNode,
  ],
  output: {
    dir: resolve('lib/esm'),
    format: 'es',
    preserveModules: true,
    entryFileNames: '[name].mjs',
    comments: {annotation: true, jsdoc: false, legal: false},
  },
};
