// PowerShell for Linux, and under Wine the Windows build of Node and Wine's cmd.
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {addFiles, folderWith, installedProject, plainEnv} from '../../support/project';
import {isInstalled, needs} from '../../support/tools';

const {tool} = require('../../../.ci/tools');

/** Skips the suite where the real programs cannot be installed, except in CI, where that is a failure. */
export function needsWindowsTools(...names) {
  needs('micromamba', ...(names.includes('windows-node') ? ['wine'] : []));
  before(function () {
    if (!isInstalled('micromamba')) return;
    try {
      names.forEach(tool);
    } catch (error) {
      if (process.env.CI) throw error;
      console.log(`\n  Skipping "${this.test.parent.fullTitle()}": ${names.join(', ')} could not be installed.`);
      this.skip();
    }
  });
}

let home;
function environment() {
  home ??= folderWith();
  return {
    ...plainEnv,
    HOME: home,
    LC_ALL: 'C.UTF-8',
    POWERSHELL_TELEMETRY_OPTOUT: '1',
    POWERSHELL_UPDATECHECK: 'Off',
    WINEPREFIX: path.join(home, 'wine'),
    WINEDEBUG: '-all',
    // Wine would offer to download .NET and a browser, and add entries to the desktop's menu.
    WINEDLLOVERRIDES: 'mscoree=;mshtml=;winemenubuilder.exe=',
  };
}

/** Node under Wine cannot write to a Unix pipe, so all three streams are files. */
function start([program, ...args], {cwd = undefined, env = {}, input = ''} = {}) {
  const folder = folderWith({stdin: input});
  const files = ['stdin', 'stdout', 'stderr'].map((name) => path.join(folder, name));
  const stdio = files.map((file, index) => fs.openSync(file, index ? 'a' : 'r'));
  const {status, error} = spawnSync(program, args, {cwd, env: {...environment(), ...env}, stdio, timeout: 300_000});
  stdio.forEach((each) => fs.closeSync(each));
  if (error) throw error;
  return {status, stdout: fs.readFileSync(files[1], 'utf8'), stderr: fs.readFileSync(files[2], 'utf8')};
}

/** Sets Wine up at the first call, and gives the folder that holds its drives. */
export function wineDrives() {
  const prefix = environment().WINEPREFIX;
  if (!fs.existsSync(prefix)) {
    // This ends only the server of that prefix, and does so before the folder is removed.
    process.prependOnceListener('exit', () => spawnSync('wineserver', ['-k'], {env: environment()}));
    fs.mkdirSync(prefix);
    for (const command of ['wineserver -p', 'wineboot -i', 'wine winecfg -v win10']) {
      const {status, stderr} = start(command.split(' '));
      if (status !== 0) throw new Error(`${command} failed: ${stderr}`);
    }
  }
  return path.join(prefix, 'dosdevices');
}

export const asWindowsPath = (file) => `Z:${file.replaceAll('/', '\\')}`;

let programs = 0;

/** Writes a program that can load the packed library, and gives its file. */
export function programWith(code) {
  const name = `program-${++programs}.js`;
  return path.join(addFiles(installedProject(), {[name]: `#!/usr/bin/env node\n${code}`}), name);
}

/** A program that prints its result as JSON. */
export const programFor = (config, io = '{}') =>
  programWith(`console.log(JSON.stringify(require('optwright/cli').run(${JSON.stringify(config)}, ${io})))`);

export function windowsNode(args, options = {}) {
  wineDrives();
  return start(['wine', tool('windows-node'), ...args], options);
}

export function powerShell(script, options = {}) {
  const file = path.join(folderWith({'script.ps1': script}), 'script.ps1');
  return start([tool('powershell'), '-NoProfile', '-NonInteractive', '-File', file], options);
}

/** A folder for PATH, with the `demo.ps1` that npm writes for the program, and a `node` that runs this command. */
export async function shimFolder(program, node) {
  const folder = folderWith({node: `#!/bin/sh\nexec ${node} "$@"\n`});
  fs.chmodSync(path.join(folder, 'node'), 0o755);
  const shim = require(tool('cmd-shim'));
  await shim(program, path.join(folder, 'demo'));
  // PowerShell for Linux would prefer npm's script for sh.
  fs.rmSync(path.join(folder, 'demo'));
  return folder;
}

async function inPowerShell(program, line, cwd) {
  wineDrives();
  const folder = await shimFolder(program, `wine '${tool('windows-node')}'`);
  return powerShell(line, {cwd, env: {PATH: `${folder}:${process.env.PATH}`}});
}

export const POWERSHELL = 'PowerShell';
export const THROUGH_NPM = "PowerShell, through npm's file";
export const CMD = 'cmd';

/** Each enters the text after the name of a program, which the Windows build of Node runs. */
export const SHELLS = {
  [POWERSHELL]: (program, text, cwd) => inPowerShell(program, `node '${program}' ${text}`, cwd),
  [THROUGH_NPM]: (program, text, cwd) => inPowerShell(program, `demo ${text}`, cwd),
  // Wine's cmd cannot run npm's .cmd file. The line goes to its prompt, as a batch file has other rules for `%`.
  async [CMD](program, text, cwd) {
    wineDrives();
    const input = `${asWindowsPath(tool('windows-node'))} ${asWindowsPath(program)} ${text}\r\n`;
    const {stdout, stderr} = start(['wine', 'cmd'], {cwd, input});
    return {stdout: /(?<=>).*\n/.exec(stdout)?.[0] ?? '', stderr};
  },
};
