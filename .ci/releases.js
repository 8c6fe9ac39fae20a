// Builds a released commit from git history, installs it into .tools/, and gives the folder of that project.
// From a shell: `node .ci/releases.js 0.1.0`. From a script: `require('./.ci/releases').installRelease('0.1.0')`.
const {execFileSync, spawnSync} = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

/** Oldest first. CONTRIBUTING.md says what else a new release needs. */
const COMMITS = {
  '0.1.0': '145d480b5c78906bd0ac91e89a23b4f0040d6b8f',
  '0.2.0': '5e4120933f397f3c1dd9e2c9d592f8b0d98c9b1a',
  '0.3.0': '401fa2d8d558efb74d933742518cab05ef593466',
  '0.4.0': '7129eade7ecac75ff50e614dbe1fca8f2a3d5167',
};

const root = path.resolve(__dirname, '..');
const tools = path.resolve(process.env.OPTWRIGHT_TOOLS ?? path.join(root, '.tools'));

// `npm run` passes its own settings on as variables, and some of them would point npm back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache))/.test(name)),
);

function npm(cwd, ...args) {
  const flags = ['--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error'];
  // What npm prints is shown only as part of the error, if it fails.
  execFileSync('npm', [...args, ...flags], {cwd, env, stdio: ['ignore', 'ignore', 'pipe']});
}

const git = (...args) => spawnSync('git', args, {cwd: root, encoding: 'utf8'});
const hasCommit = (commit) => git('cat-file', '-e', `${commit}^{commit}`).status === 0;

/** Writes the files of the release's commit into the folder. */
function checkOut(version, folder) {
  const commit = COMMITS[version];
  if (!hasCommit(commit)) {
    // CI often makes a shallow clone, which lacks the history.
    const {stderr} = git('fetch', '--quiet', '--unshallow');
    if (!hasCommit(commit)) {
      throw new Error(
        `Release ${version} is commit ${commit}, which is not in this checkout's history and could not be fetched.\n${stderr ?? ''}`,
      );
    }
  }
  execFileSync('git', ['archive', '--output', path.join(folder, 'source.tar'), commit], {cwd: root});
  execFileSync('tar', ['-xf', 'source.tar'], {cwd: folder});
  fs.rmSync(path.join(folder, 'source.tar'));
}

/** The release is built with the tools of its own lock file, so that a change to today's build cannot change it. */
function pack(version, destination) {
  const source = fs.mkdtempSync(path.join(os.tmpdir(), 'optwright-release-'));
  try {
    checkOut(version, source);
    npm(source, 'ci', '--ignore-scripts', '--include=dev');
    npm(source, 'run', 'build');
    npm(source, 'pack', '--ignore-scripts', '--pack-destination', destination);
  } finally {
    fs.rmSync(source, {recursive: true, force: true});
  }
}

function installRelease(version) {
  if (!Object.hasOwn(COMMITS, version))
    throw new Error(`No release "${version}". There are: ${Object.keys(COMMITS).join(', ')}.`);
  const project = path.join(tools, `release-${COMMITS[version].slice(0, 7)}`);
  if (fs.existsSync(project)) return project;
  // It gets its name last, so that a build that was cut short is never taken for a whole one.
  const unfinished = `${project}.unfinished`;
  fs.rmSync(unfinished, {recursive: true, force: true});
  fs.mkdirSync(unfinished, {recursive: true});
  pack(version, unfinished);
  const [tarball] = fs.readdirSync(unfinished);
  fs.writeFileSync(path.join(unfinished, 'package.json'), '{"name": "release", "private": true}\n');
  npm(unfinished, 'install', '--ignore-scripts', `./${tarball}`);
  fs.renameSync(unfinished, project);
  return project;
}

module.exports = {VERSIONS: Object.keys(COMMITS), checkOut, installRelease};

if (require.main === module) console.log(installRelease(process.argv[2]));
