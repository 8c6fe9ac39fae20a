import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {addFiles, linkedFolderWith, node, root} from '../support/project';
import {observe, ours} from './observe';

const installed = (name) => path.join(root, 'node_modules', name);

const KEYS = 'port dryRun baseURL URL XMLHttp dry_run FooBar i18n i18nDir http2 _x A'.split(' ');

/** A declaration that compiles only if the flag's type has just the keys that its value has. */
function sameKeys(key) {
  const flags = {[key]: {type: 'string', default: 'x'}};
  const names = Object.keys(observe(ours, [], {flags}).flags).map((name) => `'${name}'`);
  return `export const has${key}: Same<KnownKeys<Result<${JSON.stringify(flags)}>['flags']>, ${names.join(' | ')}> = true;`;
}

describe('optwright/meow in programs', () => {
  it('runs strip-json-comments-cli unchanged', () => {
    const program = installed('strip-json-comments-cli');
    const read = (name) => fs.readFileSync(path.join(program, name));
    const cwd = linkedFolderWith({
      'cli.js': read('cli.js'),
      'package.json': read('package.json'),
      'a.json': '{/* c */"a":1}',
    });
    addFiles(cwd, {'node_modules/meow/index.js': "module.exports = require('optwright/meow');"});
    for (const name of ['get-stdin', 'strip-json-comments']) {
      const nested = path.join(program, 'node_modules', name);
      fs.symlinkSync(fs.existsSync(nested) ? nested : installed(name), path.join(cwd, 'node_modules', name));
    }
    for (const args of [['a.json'], ['a.json', '--no-whitespace'], ['--help'], ['--version']]) {
      const expected = node([path.join(program, 'cli.js'), ...args], {cwd});
      assert.equal(expected.status, 0);
      assert.deepEqual(node(['cli.js', ...args], {cwd}), expected);
    }
  });

  it('loads by require and by import', () => {
    const cwd = linkedFolderWith({
      'a.mjs': `import meow from 'optwright/meow'; import {createRequire} from 'node:module';
        const required = createRequire(import.meta.url)('optwright/meow');
        for (const call of [meow, required, required.default]) console.log(call({importMeta: import.meta}).flags.a);`,
    });
    assert.equal(node(['a.mjs', '-a1'], {cwd}).stdout, '1\n1\n1\n');
  });

  it('takes the words that meow takes under node -e', () => {
    const flagsFrom = (file) =>
      node(['-p', `require(${JSON.stringify(file)}).default({importMeta: {url: 'file:///a.js'}}).input`, 'a', 'b'])
        .stdout;
    assert.deepEqual([require.resolve('optwright/meow'), require.resolve('meow')].map(flagsFrom), [
      "[ 'b' ]\n",
      "[ 'b' ]\n",
    ]);
  });

  for (const compiler of ['typescript-5.4', 'typescript', 'typescript-7']) {
    it(`infers the result on ${compiler}`, () => {
      const cwd = linkedFolderWith({
        'tsconfig.json': {
          compilerOptions: {
            strict: true,
            noEmit: true,
            declaration: true,
            module: 'node16',
            lib: ['es2022'],
            types: [],
          },
        },
        'a.mts': `import meow, {type AnyFlags, type Result} from 'optwright/meow';
          type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
          type KnownKeys<T> = keyof {[K in keyof T as string extends K ? never : K]: 1};
          ${KEYS.map(sameKeys).join('\n')}
          export const declared = meow({importMeta: import.meta, flags: {port: {type: 'number'}}}).flags;
          const {flags, pkg, showVersion} = meow('', {importMeta: import.meta, flags: {
            size: {type: 'string', choices: ['s', 'm'], default: 's'},
            port: {type: 'number'},
            tags: {type: 'string', isMultiple: true, default: ['a']},
            force: {type: 'boolean', isRequired: true},
            when: {type: 'string', isRequired: (flags, input) => input.length > 0 && !flags.force},
            where: {type: 'string', isRequired: (flags: AnyFlags) => 'when' in flags},
          }});
          const values = [flags.size, flags.port, flags.tags, flags.force] as const;
          export const same: Same<typeof values, readonly ['s' | 'm', number | undefined, string[], boolean]> = true;
          export const fields: (string | undefined)[] = [pkg.homepage, pkg.license, pkg.engines?.node, pkg.dependencies?.a, pkg.keywords?.[0]];
          export const exits: () => never = showVersion;
          export const any: Result<AnyFlags> = meow({importMeta: import.meta});
          // @ts-expect-error: the default has the wrong type
          meow({importMeta: import.meta, flags: {a: {type: 'number', default: 'x'}}});`,
      });
      assert.deepEqual(node([installed(`${compiler}/bin/tsc`)], {cwd}), {status: 0, stdout: '', stderr: ''});
    });
  }
});
