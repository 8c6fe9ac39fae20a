import {spawnSync} from 'node:child_process';

export const isInstalled = (tool) => spawnSync('sh', ['-c', 'command -v "$0"', tool]).status === 0;

/** Skips the suite where a tool is missing, except in CI, where that is a failure. */
export function needs(...tools) {
  before(function () {
    const missing = tools.filter((tool) => !isInstalled(tool));
    if (!missing.length) return;
    if (process.env.CI) throw new Error(`Not installed: ${missing.join(', ')}`);
    console.log(`\n  Skipping "${this.test.parent.fullTitle()}": ${missing.join(', ')} is not installed.`);
    this.skip();
  });
}
