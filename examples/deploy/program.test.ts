// Each test runs the whole program in this process, on real files and a real server.
import assert from 'node:assert/strict';
import {once} from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import {checkProgram, runProgram} from 'optwright/testing';
import {program} from './program.ts';

describe('the deploy example', () => {
  let cwd, site;
  beforeEach(() => {
    cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'deploy-'));
    site = path.join(cwd, 'site');
    fs.mkdirSync(site);
  });
  afterEach(() => fs.rmSync(cwd, {recursive: true}));

  async function deploy(args, settings = {}) {
    const {status, stdout, stderr} = await runProgram(program, args, {cwd, ...settings});
    return {status, stdout, stderr};
  }
  const success = (stdout) => ({status: 0, stdout, stderr: ''});
  const failure = (status, cause) => ({status, stdout: '', stderr: `error: ${cause}\n`});
  const writePage = (text) => fs.writeFileSync(path.join(site, 'index.html'), text);

  it('has no mistake in any command', () => checkProgram(program));

  it('ships, lists and rolls back', async () => {
    for (const release of [1, 2]) {
      writePage(`page ${release}`);
      assert.deepEqual(await deploy(['ship', site]), success(`Shipped ${site} as release ${release}.\n`));
    }
    assert.equal(fs.readFileSync(path.join(cwd, 'releases/2/index.html'), 'utf8'), 'page 2');
    assert.deepEqual(await deploy(['status']), success('2 (live)\n1\n'));
    assert.deepEqual(await deploy(['rollback', '--yes']), success('Release 1 is live again.\n'));
    assert.deepEqual(await deploy(['rollback', '--yes']), failure(1, 'there is no earlier release to go back to'));
  });

  it('asks before it rolls back', async () => {
    writePage('page');
    await deploy(['ship', site]);
    await deploy(['ship', site]);
    assert.equal((await deploy(['rollback'], {answers: ['n']})).status, 1);
    const unasked = await deploy(['rollback']);
    assert.equal(unasked.status, 2);
    assert.match(unasked.stderr, /--yes .*: Delete release 2, and go back to 1\?/);
    assert.deepEqual(await deploy(['status']), success('2 (live)\n1\n'));
    assert.deepEqual(await deploy(['rollback'], {answers: ['y']}), success('Release 1 is live again.\n'));
  });

  it('asks nothing if there is no release to go back to', async () => {
    const ending = await deploy(['rollback'], {answers: ['n']});
    assert.deepEqual(ending, failure(1, 'there is no earlier release to go back to'));
  });

  it('changes nothing in a dry run', async () => {
    writePage('page');
    assert.deepEqual(await deploy(['ship', '-n', site]), success(`Would ship ${site} as release 1.\n`));
    assert.deepEqual(await deploy([]), success('Nothing has been shipped.\n'));
    await deploy(['ship', site]);
    await deploy(['ship', site]);
    assert.deepEqual(await deploy(['rollback', '-n']), success('Would delete release 2, and go back to 1.\n'));
    assert.deepEqual(await deploy([]), success('2 (live)\n1\n'));
  });

  it('refuses an empty site', async () => {
    const {status, stderr} = await deploy(['ship', site]);
    assert.equal(status, 2);
    assert.match(stderr, /^error: .*there is nothing in it/);
  });

  it('says where the store came from, before the command runs', async () => {
    const {stderr} = await deploy(['-v', 'rollback', '--yes'], {env: {DEPLOY_STORE: 'live'}});
    assert.match(stderr, /^Using the store live, from DEPLOY_STORE\.\nerror: /);
  });

  it("has a loaded command's options in its help", async () => {
    assert.match((await deploy(['check', '--help'])).stdout, /--timeout .*How long to wait/);
  });

  describe('check', () => {
    const server = http.createServer(({url, headers}, response) => {
      if (url !== '/slow') response.writeHead(headers.authorization === 'Bearer sesame' ? 200 : 401).end();
    });
    let host;
    before(async () => {
      await once(server.listen(0, '127.0.0.1'), 'listening');
      host = `127.0.0.1:${server.address().port}`;
    });
    after(() => server.close().closeAllConnections());

    it('sends the token to the port', async () => {
      const args = ['check', 'http://127.0.0.1', '--port', String(server.address().port)];
      assert.deepEqual(await deploy(args, {env: {DEPLOY_TOKEN: 'sesame'}}), success(`${host} is up.\n`));
      assert.deepEqual(await deploy(args), failure(4, `${host} answered 401`));
    });

    it('gives up after the timeout', async () => {
      const args = ['check', `http://${host}/slow`, '--timeout', '20ms'];
      assert.deepEqual(await deploy(args), failure(3, `${host} gave no answer`));
    });
  });
});
