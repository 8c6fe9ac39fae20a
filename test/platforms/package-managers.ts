// The overrides in docs/switching/from-optionator.md, as they stand there, under each package manager. npm's is in ../package.
import {expect} from 'chai';
import {execFileSync} from 'node:child_process';
import path from 'node:path';
import {documentedOverride} from '../support/override';
import {addFiles, folderWith, npm, plainEnv, root} from '../support/project';

const {tool} = require('../../.ci/tools');

const PROBE = `const {createRequire} = require('node:module');
  console.log(createRequire(require.resolve('eslint'))('optionator/package.json').name);`;

describe("ESLint takes this package in optionator's place under", () => {
  let registry;
  before(() => (registry = npm(root, 'config', 'get', 'registry').trim()));

  // Each is pointed at npm's registry, and sends nothing anywhere else.
  const MANAGERS = {
    pnpm: () => ({
      form: 'pnpm',
      env: {npm_config_registry: registry, pnpm_config_registry: registry},
      install: ['install', '--no-frozen-lockfile'],
      exec: ['exec'],
    }),
    'yarn-classic': () => ({
      form: 'Yarn',
      env: {YARN_REGISTRY: registry, YARN_DISABLE_SELF_UPDATE_CHECK: 'true', YARN_CACHE_FOLDER: folderWith()},
      install: ['install', '--non-interactive', '--ignore-engines'],
      exec: ['--silent'],
    }),
    'yarn-berry': () => ({
      form: 'Yarn',
      env: {
        YARN_NPM_REGISTRY_SERVER: registry,
        YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
        YARN_ENABLE_TELEMETRY: 'false',
        YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
        YARN_GLOBAL_FOLDER: folderWith(),
      },
      install: ['install'],
      exec: [],
    }),
  };

  for (const [name, settings] of Object.entries(MANAGERS)) {
    it(name, () => {
      const {form, env, install, exec} = settings();
      const cwd = addFiles(documentedOverride(form), {
        'probe.cjs': PROBE,
        'code.js': 'known;\n',
        'eslint.config.js': 'module.exports = [{}];\n',
      });
      const manager = (...args) =>
        execFileSync(tool(name), args, {cwd, env: {...plainEnv, ...env}, encoding: 'utf8', stdio: 'pipe'});
      manager(...install);
      expect(manager(...exec, 'node', path.join(cwd, 'probe.cjs'))).to.equal('optwright\n');
      expect(manager(...exec, 'eslint', '--rule', 'no-undef: 1', 'code.js')).to.match(
        /1:1 +warning +'known' is not defined/,
      );
    });
  }
});
