import {readFileSync} from 'node:fs';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

// Node finds the names that `import` may take from a CommonJS file by reading its text, so they are spelled out.
const entries = {
  index: ['VERSION', 'ParseError', 'DefinitionError', 'formatError'],
  cli: ['run', 'resolve'],
  generate: ['toMarkdown', 'toMan', 'toJsonSchema', 'toCompletion'],
};

export default {
  input: Object.fromEntries(Object.keys(entries).map((name) => [name, `src/${name}.ts`])),
  platform: 'node',
  external: Object.keys(manifest.dependencies).map((name) => new RegExp(`^${name}(/|$)`)),
  output: {
    dir: 'lib',
    cleanDir: true,
    format: 'cjs',
    strict: true,
    comments: false,
    chunkFileNames: '[name].js',
    postFooter: ({name, isEntry}) => (isEntry ? `0 && (module.exports = {${entries[name].join(', ')}});` : ''),
  },
};
