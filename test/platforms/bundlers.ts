// Each bundler, with the least settings that bundle a program for Node. esbuild is in ../package.
import {dependenciesOn} from '../../.ci/tools';
import {expectBundleToMatch, PROGRAMS, SOURCES} from '../support/bundled';
import {addFiles, install, node, tarball} from '../support/project';

const DEPENDENCIES = dependenciesOn(
  'rollup',
  '@rollup/plugin-commonjs',
  '@rollup/plugin-node-resolve',
  'vite',
  'webpack',
);

/** Each script has `input`, `dir` and `warnings`, and writes the file that is named first. */
const BUNDLERS = {
  'Rollup 4': [
    'out.mjs',
    `import commonjs from '@rollup/plugin-commonjs'; import resolve from '@rollup/plugin-node-resolve'; import {rollup} from 'rollup';
    const bundle = await rollup({input, plugins: [resolve(), commonjs()], onwarn: ({message}) => warnings.push(message)});
    await bundle.write({dir, entryFileNames: 'out.mjs', chunkFileNames: '[name].mjs'});`,
  ],
  'Vite 7': [
    'out.mjs',
    `import {build, createLogger} from 'vite';
    const warn = (message) => warnings.push(message);
    await build({
      logLevel: 'warn',
      customLogger: {...createLogger('warn'), warn, warnOnce: warn},
      ssr: {noExternal: true},
      build: {
        ssr: input, outDir: dir, emptyOutDir: false,
        commonjsOptions: {include: [/node_modules/, /\\.cjs$/]},
        rollupOptions: {output: {entryFileNames: 'out.mjs', chunkFileNames: '[name].mjs'}},
      },
    });`,
  ],
  'webpack 5': [
    'out.js',
    `import {promisify} from 'node:util'; import webpack from 'webpack';
    const {compilation} = await promisify(webpack)({mode: 'production', target: 'node', entry: input, output: {path: dir, filename: 'out.js'}});
    warnings.push(...[...compilation.errors, ...compilation.warnings].map(({message}) => message));`,
  ],
};

describe('a bundle does what its source does', () => {
  let project;
  before(
    () => (project = addFiles(install({dependencies: {...DEPENDENCIES, optwright: `file:${tarball()}`}}), SOURCES)),
  );

  for (const [name, [file, script]] of Object.entries(BUNDLERS)) {
    function bundle(source, folder) {
      addFiles(project, {
        'bundle.mjs': `const [input, dir] = process.argv.slice(2), warnings = []; ${script}; console.log(JSON.stringify(warnings));`,
      });
      const {status, stdout, stderr} = node(['bundle.mjs', source, folder], {cwd: project});
      if (status !== 0) throw new Error(stderr);
      return {file, warnings: [...JSON.parse(stdout), ...(stderr ? [stderr] : [])]};
    }

    for (const [title, program] of Object.entries(PROGRAMS)) {
      it(`${name}: ${title}`, () => expectBundleToMatch(project, program, bundle));
    }
  }
});
