import {expect} from 'chai';
import fs from 'node:fs';
import path from 'node:path';
import {installedProject} from '../support/project';

const IMPORTS = `import {defineCommand, defineConfig, defineOptions, main, run} from 'optwright/cli';\n`;

/** Gives a function that lists what an editor underlines in a source, each with its message. */
function underliner(compiler) {
  const ts = require(compiler);
  const file = path.join(installedProject(), `underlined-${compiler}.mts`);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({strict: true, module: ts.ModuleKind.Node16, lib: ['lib.es2022.d.ts'], types: []}),
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? ts.sys.readFile(name) : ''),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  return (source) => {
    fs.writeFileSync(file, IMPORTS + source);
    return service.getSemanticDiagnostics(file).map(({start, length, messageText}) => ({
      text: (IMPORTS + source).slice(start, start + length),
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }));
  };
}

const USE_MAIN = "run never calls 'action': use main";

/** A source, the text that is underlined in it, and words of the message. */
const MISTAKES = [
  [`run({edition: 2, action(args) {}})`, 'action', USE_MAIN],
  [`run({edition: 2, commands: [{command: 'a', action: async () => {}}]})`, 'action', USE_MAIN],
  [`const config = defineConfig({edition: 2, action() {}}); run(config)`, 'config', USE_MAIN],
  [`const a = defineCommand({edition: 2, command: 'a', action() {}}); run({edition: 2, commands: [a]})`, 'a', USE_MAIN],
  [`run({edition: 2, options: [{option: '--header', type: 'String'}]})`, 'option', "write 'header'"],
  [
    `main({edition: 2, options: [{option: 'header', alias: '-H', type: 'String'}], action(args) {}})`,
    'alias',
    "write 'H'",
  ],
  [
    `const set = defineOptions([{option: '--a', type: 'Int'}]); run({edition: 2, options: [...set]})`,
    '...set',
    "write 'a'",
  ],
  [
    `defineCommand({edition: 2, options: [{option: 'a', type: 'String', enum: ['json'], default: 'jsno'}]})`,
    'default',
    "The default 'jsno' is not in 'enum'",
  ],
  [
    `run({edition: 2, options: [{option: 'a', type: 'String', coerce: Number}]})`,
    'coerce',
    "did you mean 'transform'?",
  ],
  [`run({edition: 2, options: [{option: 'a', type: 'Int', transform: JSON.parse}]})`, 'transform', '(value: number)'],
  [`run({edition: 2, options: [{option: 'a', type: 'Int', transform: (a) => a.trim()}]})`, 'trim', "on type 'number'"],
];

for (const compiler of ['typescript', 'typescript-5.4']) {
  describe(`what an editor underlines, on ${compiler}`, () => {
    let underlinesIn;
    before(() => (underlinesIn = underliner(compiler)));

    for (const [source, underlined, words] of MISTAKES) {
      it(`is ${underlined} in ${source}`, () => {
        const underlines = underlinesIn(source);
        expect(underlines.map(({text}) => text)).to.deep.equal([underlined]);
        expect(underlines[0].message).to.contain(words);
      });
    }
  });
}
