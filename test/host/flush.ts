import {expect} from 'chai';
import {PassThrough, Writable} from 'node:stream';
import {flush} from '../../src/host/stream';
import {expectFlushToWork} from '../support/pipes';

describe('flush', () => {
  it('waits for a slow pipe, and not for a closed one', () => expectFlushToWork([process.execPath]));

  it('does not write to a mock, nor wait for one', async () => {
    const unread = new PassThrough();
    unread.write('x'.repeat(1e6));
    const write = () => expect.fail('it wrote');
    for (const mock of [{write}, {write, fd: 1}, new Writable({write}), unread]) await flush(mock);
    expect(unread.writableLength).to.equal(1e6);
  });

  it('waits for any stream that holds text, and passes on its failure', async () => {
    let written = '';
    const slow = new Writable({write: (text, _, done) => setImmediate(() => ((written += text), done()))});
    slow.cork();
    slow.write('a');
    await flush(slow);
    expect(written).to.equal('a');

    const full = new Writable({write: (text, _, done) => setImmediate(done, new Error('disk full'))});
    full.write('a');
    expect(await flush(full).catch(({message}) => message)).to.equal('disk full');
  });
});
