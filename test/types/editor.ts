import {expect} from 'chai';
import {editorWith} from '../support/typescript';

const SHARED = `import {defineConfig} from 'optwright/cli';
export const shared = defineConfig({typeAliases: {Server: '{host: String}'}, options: [{option: 'region', type: 'String', default: 'eu'}]});`;
const IMPORTS = `import optwright from 'optwright'; import {defineCommand, defineConfig, defineOptions, main, run} from 'optwright/cli'; import {shared} from './shared.mjs';\n`;

const TYPE_NAMES =
  `* Array BigInt Boolean Bytes Date Duration ExistingDirectory ExistingFile Float Int NaN Null Number Object
  Path Port RegExp String URL Undefined`.split(/\s+/);

for (const compiler of ['typescript', 'typescript-5.4']) {
  describe(`an editor, on ${compiler}`, () => {
    let editor;
    before(() => (editor = editorWith({'shared.mts': SHARED}, compiler)));
    const hover = (source) => editor.hover(IMPORTS + source);

    it('shows a result as flat objects', () => {
      const config = `{options: [{option: 'max-age', type: 'Int', default: 1}, {option: 'at', type: '{host: String}'}], commands: [{command: 'go'}]}`;
      const shared = 'maxAge: number; at?: { host: string; } | undefined; _: string[];';
      const type = `const args: { command?: undefined; ${shared} } | { command: "go"; ${shared} }`;
      expect(hover(`const |args = optwright(${config}).parse('');`).type).to.equal(type);
      expect(hover(`const |args = await main(${config});`).type).to.equal(type);
    });

    it("shows an action's values as a flat object", () => {
      const definition = `{options: [{option: 'to', type: 'Server'}], action(|args) {}}`;
      expect(hover(`defineCommand(shared, ${definition});`).type).to.equal(
        '(parameter) args: { command: string; region: string; to?: { host: string; } | undefined; _: string[]; }',
      );
      expect(hover(`main({...shared, commands: [{command: 'go', before(|args) {}}]});`).type).to.equal(
        '(parameter) args: { command: "go"; region: string; _: string[]; }',
      );
    });

    for (const [source, documentation] of [
      [`defineCommand(shared, {options: [{option: 'a', |count: true}], action(args) {}})`, 'On `Int`: `-vvv` is 3.'],
      [`defineCommand({positionals: [{name: 'a', |type: 'Int'}]})`, 'A type string, such as `Int`'],
      [`defineCommand(shared, {|action(args) {}})`, 'What `main` calls when this is the command that was entered.'],
      [`defineConfig({|envPrefix: 'A'})`, "With `'APP'`, `--max-age` reads `APP_MAX_AGE`."],
      [`main({commands: [{command: 'a', |load: () => ({})}]})`, 'Gives the rest of the command'],
    ]) {
      it(`explains the key in ${source}`, () => expect(hover(source).documentation).to.contain(documentation));
    }

    for (const [source, someKey] of [
      ['defineConfig({|})', 'envPrefix'],
      ['defineCommand(shared, {|})', 'action'],
      [`defineCommand(shared, {options: [{|}], action(args) {}})`, 'repeatable'],
      ['defineCommand({positionals: [{|}]})', 'afterDashes'],
      ['main({commands: [{|}]})', 'load'],
      ['main({defaults: {|}})', 'type'],
      ['main({helpStyle: {|}})', 'maxPadFactor'],
      ['main({configFile: {|}})', 'user'],
      ['main({envFile: {|}})', 'search'],
      ...['optwright', 'run', 'main', 'defineConfig'].flatMap((call) => [
        [`${call}({edition: 2, |})`, ['exactlyOne', 'atLeastOne', 'example', 'profiles']],
        [`${call}({edition: 2, options: [{option: 'a', |}]})`, 'transform'],
        [`${call}({edition: 2, profiles: {|}})`, ['option', 'key']],
      ]),
      ['main({edition: 2, positionals: [{|}]})', 'transform'],
      ['main({edition: 2, commands: [{|}]})', ['formerly', 'exactlyOne', 'example']],
      ['main({edition: 2, configFile: {|}})', ['extends', 'expand']],
      ['main({edition: 2, envFile: {|}})', ['stopAt', 'expand']],
      ['defineOptions([{|}])', 'formerly'],
      ['main({builtIns: {|}})', 'showConfig'],
      ['main({builtIns: {help: {|}}})', 'alias'],
      ['main({customTypes: {A: {|}}})', 'expected'],
      ['main({}, {|})', 'stdout'],
    ]) {
      it(`offers the keys of ${source}, and explains each`, () => {
        const offers = editor.explainedOffers(IMPORTS + source);
        expect(offers).to.include.keys(someKey);
        expect(Object.keys(offers).filter((key) => !offers[key])).to.deep.equal([]);
      });
    }

    const REFUSED = ['aliases', 'boolean', 'concatRepeatedArrays', 'mergeRepeatedObjects', 'completion'];
    for (const [source, someKey] of [
      ...['optwright', 'run', 'main', 'defineConfig'].flatMap((call) => [
        [`${call}({edition: 2, |})`, 'envPrefix'],
        [`${call}({edition: 2, defaults: {|}})`, 'repeatable'],
        [`${call}({edition: 2, options: [{option: 'a', al|}]})`, 'alias'],
        [`${call}({edition: 2, commands: [{command: 'a', options: [{option: 'a', |}], action(args) {}}]})`, 'alias'],
      ]),
      [`defineCommand({edition: 2, options: [{option: 'a', |}]})`, 'alias'],
      [`defineOptions(shared, [{option: 'a', |}])`, 'alias'],
      [`defineCommand(defineConfig({edition: 2}), {options: [{option: 'a', |}], action(args) {}})`, 'alias'],
    ]) {
      it(`offers no refused key in ${source}`, () => {
        const offers = editor.offers(IMPORTS + source);
        expect(offers).to.include(someKey);
        expect(offers.filter((key) => REFUSED.includes(key))).to.deep.equal([]);
      });
    }

    it('offers the forms of `allowStdin` and `complete`', () => {
      const offers = (setting) => editor.offers(`${IMPORTS} main({edition: 2, options: [{option: 'a', ${setting}}]})`);
      expect(offers(`allowStdin: '|'`)).to.deep.equal(['lines']);
      expect(offers('complete: {|}')).to.include('extensions');
    });

    it('shows what a transform takes, and what it gives to the action beside it', () => {
      const define = (text, args) =>
        `defineCommand({edition: 2, positionals: [{name: 'a', transform: (${text}) => text.split(':')}], action(${args}) {}});`;
      expect(hover(define('|text', 'args')).type).to.equal('(parameter) text: string');
      expect(hover(define('text', '|args')).type).to.equal(
        '(parameter) args: { command: string; a?: string[] | undefined; }',
      );
    });

    it('shows the state as a flat object', () => {
      const source = `defineCommand(shared, {before: async ({region}) => ({region}), action(args, {|state}) {}});`;
      expect(hover(source).type).to.equal('(parameter) state: { region: string; }');
    });

    for (const [source, ...own] of [
      [`defineConfig({options: [{option: 'a', type: '|'}]})`],
      [`defineConfig({defaults: {type: '|'}})`],
      [`defineCommand(shared, {options: [{option: 'a', type: '|'}], action(args) {}})`, 'Server'],
      [`defineCommand(shared, {positionals: [{name: 'a', type: 'Du|'}]})`, 'Server'],
      [`defineOptions([{option: 'a', type: '|'}])`],
      [`defineOptions(shared, [{option: 'a', type: '|'}])`, 'Server'],
      [`main({commands: [{command: 'a', options: [{option: 'a', type: '|'}]}]})`],
      [`run({options: [{option: 'a', type: '|'}]})`],
      [`optwright({options: [{option: 'a', type: '|'}]})`],
      [`run({edition: 2, options: [{option: 'a', type: '|'}]})`],
      [`main({edition: 2, options: [{option: 'a', type: '|', validate: (a) => !!a}]})`],
    ]) {
      it(`offers type names in ${source}`, () =>
        expect(editor.offers(IMPORTS + source)).to.have.members([...TYPE_NAMES, ...own]));
    }
  });
}
