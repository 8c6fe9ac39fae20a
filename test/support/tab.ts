import {expect} from 'chai';
import {main} from 'optwright/cli';

/** What the program prints for a completion script. It must end well, and print nothing else. */
export async function replyTo(config, args, entry = main, io = {}) {
  const seen = {stdout: '', stderr: '', status: undefined};
  const stream = (name) => ({write: (text) => (seen[name] += text)});
  const exit = (status) => (seen.status = status);
  await entry(config, {args, env: {HOME: '/home/me'}, stdout: stream('stdout'), stderr: stream('stderr'), exit, ...io});
  expect(seen).to.include({stderr: '', status: 0});
  return seen.stdout;
}

/** The whole words that Tab offers at the end of the line, and then any paths, as in `--in=<files>`. */
export async function offered(config, line, entry = main, io = {}) {
  const reply = await replyTo(config, ['--optwright-complete=1', 'fish', `demo ${line}`], entry, io);
  const [paths, , lead, ...words] = reply.split('\n');
  return [
    ...words.filter(Boolean).map((word) => word.split('\t')[0]),
    ...(paths === 'none' ? [] : [`${lead}<${paths}>`]),
  ];
}

/** A test for each line and what Tab offers there. */
export function offers(config, cases) {
  for (const [line, words] of Object.entries(cases))
    it(`offers for ${JSON.stringify(line)}`, async () => expect(await offered(config, line)).to.deep.equal(words));
}
