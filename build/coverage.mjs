// npm run coverage [-- FILE… -g PATTERN]. Runs the tests, and reports which lines and branches of src they reach.
import {spawnSync} from 'node:child_process';
import {resolve} from 'node:path';
import {build} from 'rolldown';
import {ENTRIES, FACTORY_NAMES, isDependency, source} from './entries.mjs';
import {exportAssignment, namesForImport} from './syntax.mjs';

/** The real build has a source in several files, each with other parts shaken out, and their counts cannot be added up. */
const oneFileForEachSource = {
  input: Object.fromEntries(ENTRIES.map((entry) => [entry, source(entry)])),
  platform: 'node',
  checks: {bundlerTimings: false},
  external: isDependency,
  plugins: [exportAssignment()],
  treeshake: false,
  output: {
    dir: resolve('lib'),
    format: 'cjs',
    strict: true,
    preserveModules: true,
    minify: false,
    sourcemap: true,
    generatedCode: {symbols: false},
    postFooter: ({name}) => (name === 'index' ? namesForImport(FACTORY_NAMES) : ''),
  },
};

const node = (...args) => spawnSync(process.execPath, args, {stdio: 'inherit'}).status ?? 1;

const C8 = ['--include', 'src', '--exclude-after-remap', '--reporter', 'text', '--reporter', 'html', '--skip-full'];
// These are about the real build's files, or run an installed copy, which is not counted.
const MOCHA = ['node_modules/mocha/bin/mocha.js', '--ignore', 'test/package/**', ...process.argv.slice(2)];
if (!MOCHA.includes('-g')) MOCHA.push('--invert', '-g', 'when no more code can be loaded');

await build(oneFileForEachSource);
process.exitCode = node('node_modules/c8/bin/c8.js', ...C8, process.execPath, ...MOCHA);
// Puts the real build back.
if (node('build/index.mjs')) process.exitCode = 1;
