// A program pays at every start for each file that it loads and each byte in it. So the code that every parse needs
// is one file, the rest is grouped by the occasion that needs it, and each group loads on its first use.
import {readFileSync} from 'node:fs';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

// Node finds the names that `import` may take from a CommonJS file by reading its text, so they are spelled out.
const NAMED_EXPORTS = {
  index: ['VERSION', 'ParseError', 'DefinitionError', 'formatError'],
  cli: ['run', 'resolve'],
  generate: ['toMarkdown', 'toMan', 'toJsonSchema', 'toCompletion'],
  meow: [],
  oppa: ['oppa', 'Oppa'],
};

/** The first pattern that a source file matches names its chunk. A file that matches none goes with its entry. */
const CHUNKS = {
  structures: /^values\/(reader|splitter|partners|quotes|cast-rich)$/,
  messages:
    /^(text\/(?!phrases)|errors\/(format|excerpt)|values\/refusals|parse\/(.*-errors|origin-words)$|definition\/conditions)/,
  objects: /^(parse\/(split|keys|object-input|config-layers)|values\/(check|dates|memo))$/,
  output: /^(help\/|values\/write|parse\/stringify|generate\/completion-scripts)/,
  files: /^host\/manifest|^cli\/(text-file|json|config-file|arg-files)$/,
  replies: /^host\/(terminal|stream)|^cli\/(requests|report|completion\/)/,
  core: /^host\/builtins|^(definition|errors|model|parse|support|text|values|words)\/|^(parser|version)$/,
};

function chunkOf(id) {
  const name = /\/src\/(.*)\.ts$/.exec(id.replaceAll('\\', '/'))?.[1];
  return Object.keys(CHUNKS).find((chunk) => CHUNKS[chunk].test(name)) ?? null;
}

/** `const x = require('./chunk.js')` becomes a function that requires it, and each `x.name` becomes `x().name`. */
function loadOnFirstUse(code) {
  const names = [];
  const declared = code.replace(/^(?:const|let) ([\w$]+) = (require\("\.\/[^"]+"\));$/gm, (_, name, call) => {
    names.push(name);
    return `let ${name}_loaded;\nconst ${name} = () => (${name}_loaded ??= ${call});`;
  });
  return declared
    .replace(/^require\("\.\/[^"]+"\);\n/gm, '')
    .replace(/(new )?\b([\w$]+)\.(\w+)/g, (use, construct, name, member) => {
      if (!names.includes(name)) return use;
      return construct ? `new (${name}().${member})` : `${name}().${member}`;
    });
}

/** No export is ever reassigned, and getters are slow to define. */
function exportPlainly(code) {
  return code.replace(
    /^Object\.defineProperty\(exports, "(\w+)", \{[^]*?return ([\w$]+);[^]*?^\}\);/gm,
    'exports.$1 = $2;',
  );
}

/** The parentheses tell V8 to compile a function at once, and not to skim it first and compile it on its first call. */
function compileAtOnce(code) {
  const everyParse =
    /^\/\/ src\/(definition\/(compile|option|settings|spec)|values\/(read|cast)|parse\/(lexer|input|settle|scan|take)|parser)\.ts\n[^]*?(?=^\/\/ src\/)/gm;
  return code.replace(everyParse, (file) => file.replace(/^function (\w+)\([^]*?^\}/gm, 'const $1 = ($&);'));
}

function build(entries, output, plugins = []) {
  return {
    input: Object.fromEntries(entries.map((name) => [name, `src/${name}.ts`])),
    platform: 'node',
    external: Object.keys(manifest.dependencies).map((name) => new RegExp(`^${name}(/|$)`)),
    preserveEntrySignatures: 'allow-extension',
    plugins: [
      ...plugins,
      {name: 'start-fast', renderChunk: (code) => compileAtOnce(exportPlainly(loadOnFirstUse(code)))},
    ],
    output: {
      dir: 'lib',
      format: 'cjs',
      strict: true,
      comments: false,
      chunkFileNames: 'chunk-[name].js',
      postFooter: ({name, isEntry}) => (isEntry ? `0 && (module.exports = {${NAMED_EXPORTS[name].join(', ')}});` : ''),
      ...output,
    },
  };
}

const sharedErrorClasses = {
  name: 'shared-error-classes',
  resolveId: (source) =>
    /\/errors\/(parse|definition)-error$/.test(source) ? {id: './index.js', external: 'absolute'} : null,
};

export default [
  build(['index', 'cli', 'generate'], {
    cleanDir: true,
    codeSplitting: {includeDependenciesRecursively: false, groups: [{name: chunkOf, debugName: 'occasions'}]},
  }),
  // These need only a few of the core's functions, so each has its own copy of those. The error classes stay one.
  // The entry itself is kept small, since `import` is slow to read a CommonJS file for its names.
  ...['meow', 'oppa'].map((name) =>
    build(
      [name],
      {
        codeSplitting: {
          includeDependenciesRecursively: false,
          groups: [{name, test: (id) => !id.replaceAll('\\', '/').endsWith(`/src/${name}.ts`)}],
        },
      },
      [sharedErrorClasses],
    ),
  ),
];
