// What held for a release and does not hold today. Each row is `reason: [names]`. A failure prints its name, ready to paste.
// A name that is listed and does not fail is itself a failure.

/** The tests of the last release that fail on today's build. */
export const FAILING_TESTS = {
  'A callback may get more arguments: `complete` gets a third': [
    'test/completion/values.ts: a complete function is called once, with the prefix and the typed values, and no validator runs',
  ],
  'A correction: after a signal, a program ends by that signal, and a shell shows the same status': [
    'test/cli/pipes.ts: an action in its own process a signal SIGINT aborts the action, and gives 130 with no stack',
    'test/cli/pipes.ts: an action in its own process a signal SIGTERM aborts the action, and gives 143 with no stack',
    'test/cli/pipes.ts: an action in its own process a signal gives its status, though the action returns, fails or is left waiting',
    'test/cli/pipes.ts: an action in its own process a signal is heard by a pipeline into a file, which never has to wait',
  ],
  'A correction: a paste does not answer a later question for a secret': [
    'test/cli/questions.ts: questions on a terminal shares out pasted lines, and leaves stdin fit for the action',
  ],
  "A correction: the words after a secret's value are masked on a line with an error": [
    'test/cli/secret-rules.ts: masking a word that nothing took, after a secret\'s name {"words":["--token","Zq8xWv3Kp7Lm","a.txt","-x"]}',
  ],
  'Input that was refused is now taken: `--completion powershell` and `--no-config`, which help and Tab name': [
    'test/completion/words.ts: completion of the options that run adds offers for "--completion "',
    'test/generate/pages.ts: toMarkdown is current in the docs',
    'test/package/docs.ts: the docs show what is printed: README.md, console block 1',
    'test/package/docs.ts: the docs show what is printed: docs/guide.md, console block 1',
    'test/package/docs.ts: the docs show what is printed: docs/guide.md, console block 6',
  ],
  'Better wording of the comments that an editor shows': [
    'test/types/editor.ts: an editor, on typescript explains the key in defineCommand(shared, {|action(args) {}})',
    'test/types/editor.ts: an editor, on typescript-5.4 explains the key in defineCommand(shared, {|action(args) {}})',
  ],
  'Bundles grow with new features. test/package/bundles.ts has the limits of today': [
    'test/package/bundles.ts: a minified bundle of {run} from optwright/cli is at most 245 kB',
    'test/package/bundles.ts: a minified bundle of {main} from optwright/cli is at most 258 kB',
    'test/package/bundles.ts: a minified bundle of {default} from optwright is at most 195 kB',
    'test/package/bundles.ts: a minified bundle of * from optwright/generate is at most 153 kB',
  ],
};

/** The lines of type fixtures that do not compile against today's declarations. */
export const FAILING_TYPES = {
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
  'test/host/flush.ts',
  'test/package/structure.ts',
  'test/values/shortcuts.ts',
  'test/package/loaded-modules.ts: what is loaded',
  'test/package/loaded-modules.ts: the files that Node runs each load as the first',
  'test/values/ready-made.ts: ready-made types offer units after an amount',
  'test/package/bundles.ts: a minified bundle of the factory holds nothing of run',
];
