// npm run check. Builds, lints, checks the types and runs the quick tests, on two cores at once.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {text} from 'node:stream/consumers';

/** Only `npm test` runs these. Any other test file is taken to be quick. */
const SLOW_TESTS = [
  // They install the package, or run compilers.
  'test/package/**',
  'test/types/**',
  'test/meow/programs.ts',
  'test/oppa/{programs,types}.ts',
  // They wait for real processes, terminals and shells.
  'test/cli/{endings,pipes,questions}.ts',
  'test/completion/shells.ts',
  'test/host/start.ts',
  // They have huge input, or long property tests.
  'test/cli/{files,secret-rules,secrets,secrets-in-mistakes}.ts',
  'test/generate/json-schema.ts',
  'test/{meow,optionator}/same-results.ts',
  'test/oppa/same-behaviour.ts',
  'test/parser/{any-program,limits,stringify}.ts',
  'test/values/properties.ts',
];

const MOCHA_FLAGS = ['--no-parallel', ...SLOW_TESTS.flatMap((pattern) => ['--ignore', pattern])];

/** A step's output is printed when it ends, so that two steps do not mix theirs. */
async function passes(title, ...args) {
  const child = spawn(process.execPath, args, {stdio: ['ignore', 'pipe', 'pipe']});
  const [[status], ...outputs] = await Promise.all([once(child, 'close'), text(child.stdout), text(child.stderr)]);
  console.log(`${title}: ${status === 0 ? 'ok' : 'FAILED'}\n${outputs.join('')}`.trimEnd());
  if (status !== 0) process.exitCode = 1;
  return status === 0;
}

async function buildAndTest() {
  if (await passes('Build', 'build/index.mjs'))
    await passes('Quick tests', 'node_modules/mocha/bin/mocha.js', ...MOCHA_FLAGS);
}

async function checkSource() {
  await passes('Types', 'node_modules/typescript-7/bin/tsc', '--noEmit');
  await passes('ESLint', 'node_modules/eslint/bin/eslint.js', '.');
  await passes('Prettier', 'node_modules/prettier/bin/prettier.cjs', '--check', '--log-level', 'warn', '.');
}

await Promise.all([buildAndTest(), checkSource()]);
