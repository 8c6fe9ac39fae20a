// Whole programs on the newest Node, Bun and Deno.
import {expect} from 'chai';
import {buildSync} from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import {describeActionsInPipes} from '../support/actions-in-pipes';
import {expectFlushToWork, piped, slowly} from '../support/pipes';
import {addFiles, folderWith, install, tarball} from '../support/project';
import {describeQuestionsInAProcess} from '../support/questions';

const {tool} = require('../../.ci/tools');

const BODY = `
const filler = Array.from({length: 3000}, (_, n) => ({option: 'filler' + n, type: 'Int', description: 'x'.repeat(99)}));
const options = [
  {heading: 'Main', color: 'teal'},
  {option: 'port', type: 'Int', env: 'APP_PORT'},
  {option: 'server', type: '{host: String, since: Maybe Date}'},
];
console.log(JSON.stringify(run({configFile: {search: 'app.json'}, options: [...options, ...filler]})));`;
const SMALL =
  "console.log(JSON.stringify(require('optwright/cli').run({options: [{option: 'port', type: 'Int', env: 'APP_PORT'}]})))";

const FILES = {
  'app.mjs': `import {run} from 'optwright/cli'; ${BODY}`,
  'app.cjs': `const {run} = require('optwright/cli'); ${BODY}`,
  'app.json': '{"port": 1, "server": {"host": "db"}, /* comment */}',
  'small.cjs': SMALL,
  'small.mjs': SMALL.replace("require('optwright/cli')", "(await import('optwright/cli'))"),
  'spied.cjs': `let seen = '';
    const {write} = process.stdout;
    process.stdout.write = Object.defineProperty((text) => (seen += text), 'name', {value: write.name});
    require('optwright/cli').run({}, {exit: () => console.error('seen', seen.trim())});`,
  'others.mjs': `import optwright from 'optwright'; import {toMan} from 'optwright/generate';
    import meow from 'optwright/meow'; import {oppa} from 'optwright/oppa';
    const config = {options: [{option: 'n', type: 'Int'}]};
    const parser = oppa().group({name: 'All', color: 'red'}).add({name: 'n', type: 'number'});
    console.log(optwright(config).parse(process.argv).n, parser.parse().args.n,
      meow({importMeta: import.meta, flags: {n: {type: 'number'}}}).flags.n, toMan(config).slice(0, 3));
    parser.showHelp();`,
};

let project;
const start = (command, {reader = 'cat', env, cwd = project} = {}) => piped(command, reader, {cwd, env});
const succeeds = (stdout) => ({status: 0, stdout, stderr: ''});

/** SMALL with all that it needs, as one file in a folder of its own. */
function bundled() {
  const folder = folderWith();
  buildSync({
    entryPoints: [path.join(project, 'small.cjs')],
    bundle: true,
    platform: 'node',
    outfile: path.join(folder, 'small.cjs'),
  });
  return folder;
}

const RUNTIMES = {
  node: {
    flags: [],
    evaluate: ['-e'],
    // conda-forge's Node is a shared library, and cannot become one file. So the Node that runs the tests does.
    compile(cwd, output) {
      addFiles(cwd, {'sea.json': {main: 'small.cjs', output: 'sea.blob', disableExperimentalSEAWarning: true}});
      start([process.execPath, '--experimental-sea-config', 'sea.json'], {cwd});
      fs.copyFileSync(process.execPath, output);
      const fuse = [
        '--sentinel-fuse',
        'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2',
        '--macho-segment-name',
        'NODE_SEA',
      ];
      return [process.execPath, tool('postject'), output, 'NODE_SEA_BLOB', 'sea.blob', ...fuse];
    },
  },
  bun: {
    flags: ['--no-install'],
    evaluate: ['--no-install', '-e'],
    compile: (_, output) => [tool('bun'), 'build', '--compile', 'small.cjs', '--outfile', output],
  },
  // `deno compile` downloads a second runtime, which npm does not have.
  deno: {flags: ['run', '--allow-read', '--allow-env'], evaluate: ['eval', '--ext=cjs']},
};

describe('on the newest', () => {
  before(() => {
    const manifest = {name: 'app', version: '3.1.4', dependencies: {optwright: `file:${tarball()}`}};
    project = addFiles(install(manifest), FILES);
  });

  for (const [name, {flags, evaluate, compile}] of Object.entries(RUNTIMES)) {
    describe(name, () => {
      const runtime = () => [tool(name), ...flags];

      for (const file of ['app.mjs', 'app.cjs']) {
        const app = (words, options) => start([...runtime(), file, ...words], options);

        it(`${file} joins the line, the environment and a config file`, () => {
          expect(app(['a'], {env: {APP_PORT: '2'}})).to.deep.equal(
            succeeds('{"port":2,"server":{"host":"db"},"_":["a"]}\n'),
          );
          expect(JSON.parse(app(['--server', 'host: a, since: 2020-01-02']).stdout)).to.deep.equal({
            port: 1,
            server: {host: 'a', since: '2020-01-02T00:00:00.000Z'},
            _: [],
          });
        });

        it(`${file} writes its help whole to a slow pipe, and survives a closed one`, () => {
          expect(app(['--help'], {reader: slowly('grep -c xxx')})).to.deep.equal(succeeds('3000\n'));
          expect(app(['--help'], {reader: 'head -1'})).to.deep.equal(succeeds('Usage: app [options]\n'));
        });

        it(`${file} reports an error`, () => {
          const {status, stdout, stderr} = app(['--prot', '1']);
          expect([status, stdout]).to.deep.equal([2, '']);
          expect(stderr).to.match(
            /^error: unknown option --prot; did you mean --port\?\n[^]*Run 'app --help' for usage\.\n$/,
          );
        });

        it(`${file} gives its version, and completes`, () => {
          expect(app(['--version'])).to.deep.equal(succeeds('3.1.4\n'));
          expect(app(['--optwright-complete=1', 'fish', 'app --serv']).stdout).to.match(/\n--server\b/);
        });
      }

      it('runs the other entry points', () =>
        expect(start([...runtime(), 'others.mjs', '-n', '7']).stdout).to.match(/^7 7 7 \.TH\n[^]*Usage: others\.mjs/));

      it('writes to a spy on stdout', () =>
        expect(start([...runtime(), 'spied.cjs', '--version'])).to.deep.equal({
          status: 0,
          stdout: '',
          stderr: 'seen 3.1.4\n',
        }));

      it('flushes a slow pipe', () => expectFlushToWork(runtime()));

      describeActionsInPipes(runtime);
      describeQuestionsInAProcess(runtime);

      it('keeps the first argument of evaluated code', () =>
        expect(start([tool(name), ...evaluate, SMALL, 'one', 'two'])).to.deep.equal(succeeds('{"_":["one","two"]}\n')));

      if (compile) {
        it('names a single executable after itself, not after the package that it lies in', () => {
          const [cwd, program] = [bundled(), path.join(project, `${name}-single`)];
          expect(start(compile(cwd, program), {cwd}).status).to.equal(0);
          expect(start([program, 'one'])).to.deep.equal(succeeds('{"_":["one"]}\n'));
          expect(start([program, '--help']).stdout).to.match(new RegExp(`^Usage: ${name}-single `));
          expect(start([program, '--version']).stdout).not.to.contain('3.1.4');
        });
      }
    });
  }

  describe('deno with no permissions', () => {
    const deno = (words, env) => start([tool('deno'), 'run', ...words], {env: {APP_PORT: '2', ...env}});

    it('reads only the variables that it may', () => {
      expect(deno(['small.mjs'])).to.deep.equal(succeeds('{"_":[]}\n'));
      expect(deno(['--allow-env=APP_PORT', 'small.mjs'])).to.deep.equal(succeeds('{"port":2,"_":[]}\n'));
    });

    it('prints help and errors, and obeys FORCE_COLOR', () => {
      expect(deno(['small.mjs', '--help']).stdout).to.match(/^Usage: small\.mjs/);
      expect(deno(['small.mjs', '--help'], {FORCE_COLOR: '1'}).stdout).to.match(/^\x1b\[1mUsage:/);
      expect(deno(['small.mjs', '--prot']))
        .to.include({status: 2})
        .and.have.property('stderr')
        .match(/^error: unknown option/);
      expect(deno(['others.mjs', '-n', '7']).stdout).to.match(/^7 7 7 \.TH\n[^]*Usage: others\.mjs/);
    });
  });
});
