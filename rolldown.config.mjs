// A program pays at every start for each file that it loads and each byte in it. So the code that every parse needs
// is one file, the rest is grouped by the occasion that needs it, and each group loads on its first use.
import {readFileSync} from 'node:fs';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

// Node finds the names that `import` may take from a CommonJS file by reading its text, so they are spelled out.
const ENTRIES = {
  index: ['VERSION', 'ParseError', 'DefinitionError', 'formatError'],
  cli: ['run', 'resolve'],
  generate: ['toMarkdown', 'toMan', 'toJsonSchema', 'toCompletion'],
  meow: [],
  oppa: ['oppa', 'Oppa'],
};

/** The first pattern that a source file matches names its chunk. A file that matches none goes with its entry. */
const CHUNKS = {
  structures: /^values\/(reader|splitter|partners|quotes|memo|cast-rich|dates|check)$/,
  messages:
    /^(text\/(?!phrases)|errors\/(suggest|format|excerpt)|values\/refusals|parse\/(.*-errors|origin-words)$|definition\/conditions)/,
  objects: /^parse\/(split|keys|object-input|config-layers)$/,
  output: /^(help\/|values\/write|parse\/stringify|generate\/completion-scripts)/,
  files: /^cli\/(manifest|text-file|json|config-file|arg-files)$/,
  replies: /^cli\/(requests|terminal|report|completion\/)/,
  core: /^(definition|errors|parse|text|values)\/|^(parser|libraries|limits|version)$/,
};

function chunkOf(id) {
  const name = /\/src\/(.*)\.ts$/.exec(id.replaceAll('\\', '/'))?.[1];
  return Object.keys(CHUNKS).find((chunk) => CHUNKS[chunk].test(name)) ?? null;
}

/**
 * Turns `const x = require('./chunk.js')` into a function that requires it, and each `x.name` into `x().name`.
 * No export is ever reassigned, so plain properties replace the getters, which are slow to define.
 */
const loadOnFirstUse = {
  name: 'load-on-first-use',
  renderChunk(code) {
    const names = [];
    const declared = code.replace(/^const (require_\w+(?:\$\d+)?) = (require\("\.\/[^"]+"\));$/gm, (_, name, call) => {
      names.push(name);
      return `let ${name}_loaded;\nconst ${name} = () => (${name}_loaded ??= ${call});`;
    });
    return declared
      .replace(/^Object\.defineProperty\(exports, "(\w+)", \{[^]*?return ([\w$]+);[^]*?^\}\);/gm, 'exports.$1 = $2;')
      .replace(/^require\("\.\/[^"]+"\);\n/gm, '')
      .replace(/(new )?\b(require_[\w$]+)\.(\w+)/g, (use, construct, name, member) => {
        if (!names.includes(name)) return use;
        return construct ? `new (${name}().${member})` : `${name}().${member}`;
      });
  },
};

export default {
  input: Object.fromEntries(Object.keys(ENTRIES).map((name) => [name, `src/${name}.ts`])),
  platform: 'node',
  external: Object.keys(manifest.dependencies).map((name) => new RegExp(`^${name}(/|$)`)),
  preserveEntrySignatures: 'allow-extension',
  plugins: [loadOnFirstUse],
  output: {
    dir: 'lib',
    cleanDir: true,
    format: 'cjs',
    strict: true,
    comments: false,
    chunkFileNames: 'chunk-[name].js',
    codeSplitting: {includeDependenciesRecursively: false, groups: [{name: chunkOf, debugName: 'occasions'}]},
    postFooter: ({name, isEntry}) => (isEntry ? `0 && (module.exports = {${ENTRIES[name].join(', ')}});` : ''),
  },
};
