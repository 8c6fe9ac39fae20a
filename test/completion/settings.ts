// The third argument of a `complete` function.
import {expect} from 'chai';
import {execFileSync} from 'node:child_process';
import path from 'node:path';
import {mainWith} from '../support/main';
import {edition2, option} from '../support/notation';
import {folderWith} from '../support/project';

const fromStore = (prefix, values, {settings}) => [`${settings.store}-1`];

async function tab(line, files, {complete = fromStore, loaders = {}, cwd = folderWith(files)} = {}) {
  const config = {
    ...edition2(
      option('config', 'Path'),
      option('store', 'String', {default: 'here', allowStdin: true}),
      option('release', 'String', {complete, required: true}),
    ),
    envPrefix: 'APP',
    envFile: {search: '.env'},
    configFile: {option: 'config', search: ['app.json', 'app.late'], loaders},
  };
  const stdin = {[Symbol.asyncIterator]: () => expect.fail('stdin was read')};
  const {stdout, stderr, status} = await mainWith(config, ['--optwright-complete=1', 'fish', `app ${line}`], {
    cwd,
    stdin,
  });
  expect([stderr, status]).to.deep.equal(['', 0]);
  return stdout.split('\n').slice(3, -1);
}

describe("a completer's settings", () => {
  it('come from words, variables, files and defaults', async () => {
    expect(await tab('--release ', {})).to.deep.equal(['here-1']);
    expect(await tab('--release ', {'app.json': {store: 'far'}})).to.deep.equal(['far-1']);
    expect(await tab('--release ', {'.env': 'APP_STORE=env'})).to.deep.equal(['env-1']);
    expect(await tab('--store near --release ', {'app.json': {store: 'far'}})).to.deep.equal(['near-1']);
  });

  it('stand beside env and cwd', async () => {
    const cwd = folderWith({'.env': 'A=b'});
    const complete = (prefix, values, context) => [context.env.A, context.cwd];
    expect(await tab('--release ', {}, {complete, cwd})).to.deep.equal(['b', cwd]);
  });

  it('wait for a loader, which runs only if they are read', async () => {
    let loads = 0;
    const loaders = {'.late': async (store) => (loads++, {store})};
    expect(await tab('--release ', {'app.late': 'far'}, {loaders, complete: () => ['a']})).to.deep.equal(['a']);
    expect(loads).to.equal(0);
    for (const complete of [fromStore, async (...given) => fromStore(...given)])
      expect(await tab('--release ', {'app.late': 'far'}, {loaders, complete})).to.deep.equal(['far-1']);
    expect(loads).to.equal(2);
  });

  it('do without a broken file, stdin or a pipe', async () => {
    expect(await tab('--release ', {'app.json': '{broken'})).to.deep.equal(['here-1']);
    const loaders = {'.late': () => Promise.reject(new Error('no'))};
    expect(await tab('--release ', {'app.late': 'a'}, {loaders})).to.deep.equal(['here-1']);
    const cwd = folderWith();
    execFileSync('mkfifo', [path.join(cwd, 'pipe')]);
    for (const file of ['-', 'pipe'])
      expect(await tab(`--config ${file} --release `, {}, {cwd})).to.deep.equal(['here-1']);
    expect(await tab('--store - --release ', {})).to.deep.equal(['--1']);
  });
});
