import {defineCommand, ExitError} from 'optwright/cli';
import {shared} from '../shared.ts';

const NO_ANSWER = 3;
const BAD_ANSWER = 4;

export default defineCommand(shared, {
  options: [
    {option: 'port', type: 'Port', description: 'Ask on this port, to reach one server behind a proxy'},
    {option: 'timeout', type: 'Duration', default: '10s', max: '5m', description: 'How long to wait'},
    {option: 'token', type: 'String', secret: true, description: 'Sent as a bearer token'},
  ],
  positionals: [{name: 'url', type: 'URL', required: true, description: 'The address of the site'}],
  async action({url, port, timeout, token}, {stdout}) {
    if (port !== undefined) url.port = String(port);
    const response = await fetch(url, {
      method: 'HEAD',
      headers: token ? {authorization: `Bearer ${token}`} : {},
      signal: AbortSignal.timeout(Math.ceil(timeout)),
    }).catch(() => {
      throw new ExitError(`${url.host} gave no answer`, NO_ANSWER);
    });
    if (!response.ok) throw new ExitError(`${url.host} answered ${response.status}`, BAD_ANSWER);
    stdout.write(`${url.host} is up.\n`);
  },
});
