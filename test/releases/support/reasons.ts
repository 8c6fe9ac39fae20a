// What held for a release and does not hold today. Each row is `reason: [names]`. A failure prints its name, ready to paste.
// A name that is listed and does not fail is itself a failure.

/** The tests of the last release that fail on today's build. */
export const FAILING_TESTS = {
  'What `run` prints, or a `DefinitionError`, is worded better': [
    'test/cli/main.ts: main knows a command once it is loaded, for help and for hints',
    'test/cli/secret-rules.ts: masking hides what follows a mistyped command, where a command is not loaded',
    "test/parser/slips.ts: a slip in a definition names its fix 'type' says how a value is read",
  ],
  'The error of a config in code gives the line': [
    'test/cli/sources.ts: config files that are modules name the file for export default {token: Zq8xWv3Kp7Lm}',
    'test/cli/sources.ts: config files that are modules name the file for export default {token: hunter}',
    "test/cli/sources.ts: config files that are modules name the file for import fs from 'node:fs'; JSON.parse(fs.readFileSync(new URL('c.json', import.meta.url)))",
    "test/cli/sources.ts: config files that are modules name the file for throw new Error('Please set DATABASE_URL first')",
  ],
  'A config that is a function was refused, and is now called': [
    "test/cli/sources.ts: config files that are modules name the file for export default () => ({token: 'Zq8xWv3Kp7Lm'})",
  ],
  'Help and the pages say what a repeat does': [
    'test/generate/pages.ts: toMarkdown is current in the docs',
    'test/package/docs.ts: the docs show what is printed: docs/help.md, console block 1',
  ],
  'The bundles have grown with the new features': [
    'test/package/bundles.ts: a minified bundle of {run} from optwright/cli is at most 272 kB',
    'test/package/bundles.ts: a minified bundle of {main} from optwright/cli is at most 294 kB',
    'test/package/bundles.ts: a minified bundle of {default} from optwright is at most 210 kB',
  ],
  'In edition 2, an `action` that is given to `run` threw at the start, and is now a compile error': [
    'test/types/inference.ts: inferred types are exact, and admit the run-time values, on typescript',
    'test/types/inference.ts: inferred types are exact, and admit the run-time values, on typescript-5.4',
    'test/types/inference.ts: inferred types are exact, and admit the run-time values, on typescript-7',
  ],
};

/** The tests of the last release that would wait for ever on today's build, and so are not run. Each is a part of a title. */
export const ENDLESS_TESTS = {
  'A second signal within 0.2 seconds is the same signal': ['a signal ends the program at once when it comes again'],
};

/** The lines of type fixtures that do not compile against today's declarations. */
export const FAILING_TYPES = {
  'In edition 2, an `action` that is given to `run` threw at the start, and is now a compile error': [
    '0.3.0 own/edition.ts: void loadCommands(program).then((whole) => is<Program>()(run(whole)));',
    '0.4.0 own/edition.ts: void loadCommands(program).then((whole) => is<Program>()(run(whole)));',
  ],
  "Since 0.3.0 the context's streams have Node's types, which programs now rely on": [
    "0.2.0 uses/context.ts: greet(output, 'Ann');",
  ],
  "An action's context may gain keys, such as `state` and `confirm`": [
    "0.2.0 uses/context.ts: export const whole: ActionContext = {sources: {}, env: {}, cwd: '/', stdout: process.stdout, stderr: process.stderr};",
    '0.2.0 uses/context.ts: export interface ContextWithPhase extends ActionContext {',
    '0.3.0 uses/context.ts: export const whole: ActionContext = {...streams, ...rest};',
    '0.3.0 uses/context.ts: export const castWhole = {...streams, ...rest} as ActionContext;',
  ],
  '`Shell` may widen': [
    "0.2.0 uses/unions.ts: export const START_FILES: Record<Shell, string> = {bash: '.bashrc', zsh: '.zshrc', fish: 'config.fish'};",
  ],
  'The type of `requested` may widen': [
    '0.2.0 uses/unions.ts: export const requestOf = ({requested}: Resolution<object>): Request | undefined => requested;',
  ],
  '`Io` may take more: `stdin` takes any `NodeJS.ReadableStream`, as it did in 0.2.0': [
    '0.3.0 uses/io.ts: export const inputOf = ({stdin}: Io): InputStream | string | undefined => stdin;',
  ],
  'The types of configs may widen, as a key gains a form': [
    '0.2.0 uses/unions.ts: export const variableOf = ({env}: OptionDefinition): string | boolean | undefined => env;',
  ],
};

/** The tests of the last release that name inner files, and so are left out. Each is a file, or how some names start. */
export const INNER_TESTS = [
  'test/cli/json-faults.ts',
  'test/errors/masked-fields.ts',
  'test/errors/pasting.ts',
  'test/host/flush.ts',
  'test/package/structure.ts',
  'test/values/shortcuts.ts',
  'test/package/loaded-modules.ts: what is loaded',
  'test/package/loaded-modules.ts: the files that Node runs each load as the first',
  'test/values/ready-made.ts: ready-made types offer units after an amount',
  'test/package/bundles.ts: a minified bundle of the factory holds nothing of run',
];
