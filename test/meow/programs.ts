import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {addFiles, linkedFolderWith, node, root} from '../support/project';

const installed = (name) => path.join(root, 'node_modules', name);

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
          const {flags} = meow('', {importMeta: import.meta, flags: {
            size: {type: 'string', choices: ['s', 'm'], default: 's'},
            port: {type: 'number'},
            tags: {type: 'string', isMultiple: true, default: ['a']},
            force: {type: 'boolean', isRequired: true},
            when: {type: 'string', isRequired: (flags, input) => input.length > 0 && !flags.force},
          }});
          const values = [flags.size, flags.port, flags.tags, flags.force] as const;
          export const same: Same<typeof values, readonly ['s' | 'm', number | undefined, string[], boolean]> = true;
          export const any: Result<AnyFlags> = meow({importMeta: import.meta});
          // @ts-expect-error: the default has the wrong type
          meow({importMeta: import.meta, flags: {a: {type: 'number', default: 'x'}}});`,
      });
      assert.deepEqual(node([installed(`${compiler}/bin/tsc`)], {cwd}), {status: 0, stdout: '', stderr: ''});
    });
  }
});
