import {expect} from 'chai';
import path from 'node:path';
import {root} from '../support/project';
import {COMPILERS, SAME, typeErrors} from '../support/typescript';

const IMPORTS = `import optwright, {formatError} from 'optwright'; import {defineCommand, defineConfig, main, run} from 'optwright/cli'; ${SAME}`;

/** The quickest compiler stands for all, where no compiler has its own rule. */
const errorsIn = (source, settings, compiler = 'typescript-7') => typeErrors({'a.mts': source}, compiler, settings);

describe("a project's compiler settings", () => {
  for (const compiler of COMPILERS) {
    it(`give loose types without strictNullChecks, on ${compiler}`, () => {
      const source = `${IMPORTS}
        type Loose = {[key: string]: any; _: string[]};
        export const shared = defineConfig({options: [{heading: 'A'}, {option: 'a', type: 'Int', default: 1}]});
        same<typeof shared.options[1]['option'], 'a'>(true);
        export const go = defineCommand(shared, {command: 'go', action: (args) => same<typeof args, Loose>(true)});
        export const results = [optwright(shared).parse(''), run(shared), await main({...shared, commands: [go]})] as const;
        same<typeof results, readonly [Loose, Loose, Loose]>(true);
        optwright(shared).stringify({a: 1});
        // @ts-expect-error
        run({options: [{option: 'a', type: 'Intt'}]});
        // @ts-expect-error
        defineCommand({options: [{option: 'a', type: 'Int', defualt: 1}]});`;
      expect(errorsIn(source, {strictNullChecks: false, skipLibCheck: true}, compiler)).to.equal('');
    });
  }

  it('let every optional key take undefined under exactOptionalPropertyTypes', () => {
    const source = `${IMPORTS} import type {Io} from 'optwright/cli';
      type Refusing<T> = {[Key in keyof T]-?: {} extends Pick<T, Key> ? (Record<Key, undefined> extends Pick<T, Key> ? never : Key) : never}[keyof T];
      type Each<T> = T extends object ? Refusing<T> : never;
      type Config = optwright.Config;
      same<Each<{a?: string}>, 'a'>(true);
      same<Each<Config | Config['helpStyle' | 'configFile' | 'builtIns' | 'stdout'] | Io | Io['stdout']>, never>(true);
      same<Each<optwright.OptionDefinition | optwright.HeadingDefinition | optwright.PositionalDefinition>, never>(true);
      same<Each<optwright.CommandDefinition | optwright.CustomType>, never>(true);
      same<Each<optwright.ParseOptions | optwright.HelpOptions | optwright.FormatOptions>, never>(true);
      declare const text: string | undefined;
      const config = defineConfig({version: text, options: [{option: 'a', type: 'Int', default: 1, description: text}], action: undefined});
      const args = optwright(config).parse('', {env: undefined});
      same<typeof args, {a: number; _: string[]}>(true);
      optwright(config).stringify({a: undefined});`;
    expect(errorsIn(source, {exactOptionalPropertyTypes: true})).to.equal('');
  });

  for (const [owner, settings] of [
    ["the DOM's", {lib: ['es2022', 'dom']}],
    ["Node's", {types: ['node'], typeRoots: [path.join(root, 'node_modules/@types')]}],
  ]) {
    it(`make URL ${owner}`, () => {
      const source = `${IMPORTS} export const {at} = run({positionals: [{name: 'at', type: 'URL', required: true}]});
        same<typeof at, URL>(true);`;
      expect(errorsIn(source, {...settings, skipLibCheck: true})).to.equal('');
    });
  }

  it('can declare what is exported by a project that imports only optwright/cli', () => {
    const source = `import {defineCommand, defineConfig, loadCommands, main, resolve} from 'optwright/cli';
      export const config = defineConfig({commands: [{command: 'a', load: () => JSON.parse('')}], action: (_, context) => context});
      export const command = defineCommand(config, {action: (_, {sources, env}) => ({...sources.a, env})});
      export const all = [main(config), loadCommands(config), resolve({options: []})] as const;`;
    expect(errorsIn(source)).to.equal('');
  });
});
