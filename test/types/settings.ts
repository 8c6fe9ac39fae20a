import {expect} from 'chai';
import path from 'node:path';
import {root} from '../support/project';
import {COMPILERS, SAME, typeErrors} from '../support/typescript';

const IMPORTS = `import optwright, {formatError} from 'optwright'; import {defineCommand, defineConfig, main, run} from 'optwright/cli'; ${SAME}`;

const NODE_TYPES = {types: ['node'], typeRoots: [path.join(root, 'node_modules/@types')]};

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
        await main({edition: 2, options: [{option: 'a', type: 'Int', validate: (a) => a > 0}], before: ({a}) => ({a}), action: (_, {state}) => state.a});
        run({edition: 2, options: [{option: 'a', type: 'Int', enum: [1], default: 1, transform: Math.abs}], positionals: [{name: 'b', transform: (b) => b.length}]});
        run({} as optwright.Config);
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
      optwright(config).stringify({a: undefined});
      await main({edition: 2, before: ({}, {cwd}) => ({cwd}), after: undefined, action: (_, {state}) => same<typeof state, {cwd: string}>(true)});`;
    expect(errorsIn(source, {exactOptionalPropertyTypes: true})).to.equal('');
  });

  for (const [owner, settings] of [
    ["the DOM's", {lib: ['es2022', 'dom']}],
    ["Node's", NODE_TYPES],
  ]) {
    it(`make URL ${owner}`, () => {
      const source = `${IMPORTS} export const {at} = run({positionals: [{name: 'at', type: 'URL', required: true}]});
        same<typeof at, URL>(true);`;
      expect(errorsIn(source, {...settings, skipLibCheck: true})).to.equal('');
    });
  }

  for (const compiler of COMPILERS) {
    it(`make an action's streams and signal Node's, on ${compiler}`, () => {
      const source = `import {main} from 'optwright/cli';
        import {createInterface} from 'node:readline/promises';
        import {PassThrough, Readable} from 'node:stream';
        import {text} from 'node:stream/consumers';
        import {pipeline} from 'node:stream/promises';
        import {createGzip} from 'node:zlib';
        await main({
          async action(_, {stdin, stdout, stderr, signal}) {
            await pipeline(stdin, createGzip(), stdout, {signal});
            createInterface({input: stdin, output: stderr});
            stdout.write((await text(stdin)).trim());
            for await (const chunk of stdin.setEncoding('utf8')) stdout.write(chunk);
            Readable.toWeb(stdin);
            stdin.pipe(stdout);
            // @ts-expect-error -- they are not \`any\`
            stdin.write(stdout.read());
            return [stdin.isTTY, stdout.columns];
          },
        }, {stdin: new PassThrough(), stdout: {write() {}}, stderr: process.stderr});
        await main({}, process);`;
      expect(errorsIn(source, {...NODE_TYPES, skipLibCheck: true}, compiler)).to.equal('');
    });
  }

  it("leave an action its streams and signal without Node's types", () => {
    const source = `${IMPORTS} await main({
      async action(_, {stdin, stdout, signal}) {
        for await (const chunk of stdin) stdout.write(String(chunk));
        same<typeof signal.aborted, boolean>(true);
      },
    });`;
    expect(errorsIn(source)).to.equal('');
  });

  it('can declare what is exported by a project that imports only optwright/cli', () => {
    const source = `import {defineCommand, defineConfig, loadCommands, main, resolve} from 'optwright/cli';
      export const config = defineConfig({commands: [{command: 'a', load: () => JSON.parse('')}], action: (_, context) => context});
      export const command = defineCommand(config, {action: (_, {sources, env}) => ({...sources.a, env})});
      export const hooked = defineConfig({before: (_, {stdin, stdout, sources}) => ({stdin, stdout, sources}), renderErrors: (errors) => errors.join()});
      export const all = [main(config), loadCommands(config), resolve({options: []})] as const;`;
    expect(errorsIn(source)).to.equal('');
  });
});
