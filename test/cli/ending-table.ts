// From what has happened in a run to what is printed, and the status.
import {expect} from 'chai';
import {ExitError} from '../../src/cli/exit-error';
import {endingOf} from '../../src/cli/main/ending';
import {ParseError} from '../../src/errors/parse-error';

const failedWrite = (code, message) => Object.assign(new Error(message), {code, syscall: 'write'});
const closed = failedWrite('EPIPE', 'write EPIPE');
const socketClosed = failedWrite('EPIPE', 'write EPIPE');
const full = failedWrite('ENOSPC', 'no space left');
const aborted = new DOMException('This operation was aborted', 'AbortError');
const causedBy = (cause) => new Error('it failed', {cause});
const bug = new TypeError('a bug');
const [no, stuck] = [new ExitError('no', 4), new ExitError('stuck', 5)];
const upload = new ExitError('the upload failed: write EPIPE', 4);

/** What has happened, and then the status, the messages and what `main` rejects with. */
const ENDINGS = {
  'nothing has gone wrong': [{}, undefined],
  'an ExitError': [{thrown: [no]}, 4, ['no']],
  'a ParseError': [{thrown: [new ParseError('INVALID_VALUE', 'bad')]}, 2, ['bad']],
  'two ExitErrors': [{thrown: [no, stuck]}, 4, ['no', 'stuck']],
  'one error, thrown twice': [{thrown: [no, no]}, 4, ['no']],
  'a status of 0': [{thrown: [new ExitError('done', 0)]}, 0, ['done']],
  'a status of 0, and then a failure': [{thrown: [new ExitError('done', 0), stuck]}, 5, ['done', 'stuck']],
  'a bug beside an ExitError': [{thrown: [bug, no]}, 4, ['no'], [bug]],
  'an AbortError with no signal': [{thrown: [aborted]}, undefined, [], [aborted]],

  'a signal': [{stopStatus: 130}, 130],
  'a signal, and its echoes': [{stopStatus: 143, thrown: [aborted, causedBy(aborted)]}, 143],
  'a signal, a bug and an ExitError': [{stopStatus: 130, thrown: [bug, no]}, 130, ['a bug', 'no']],
  'a signal, and the closed pipe that it has caused': [
    {stopStatus: 130, outputErrors: [closed], thrown: [closed]},
    130,
  ],
  'a signal and a full disk': [{stopStatus: 130, outputErrors: [full]}, 130, ['no space left']],

  'a closed pipe that has unwound the action': [{outputErrors: [closed], thrown: [closed]}, 141],
  'a closed pipe as a cause, or quoted': [{outputErrors: [closed], thrown: [causedBy(closed), upload]}, 141],
  'a closed pipe, and then a bug': [{outputErrors: [closed], thrown: [closed, bug]}, 141, ['a bug']],
  'a closed pipe under an action that ended well': [{outputErrors: [closed]}, undefined],
  'a closed pipe under an action that failed': [{outputErrors: [closed], thrown: [no]}, 4, ['no']],
  'a closed pipe under an action with a bug': [{outputErrors: [closed], thrown: [bug]}, undefined, [], [bug]],
  "a socket's EPIPE": [{thrown: [socketClosed]}, undefined, [], [socketClosed]],
  'a crash of console.log': [{outputErrors: [closed], hasCrashed: true}, 141],
  'a crash of console.log, and a failure': [{outputErrors: [closed], hasCrashed: true, thrown: [no]}, 4, ['no']],
  'a full disk': [{outputErrors: [full], thrown: [full]}, 1, ['no space left']],
  'a full disk, and a failure': [{outputErrors: [full], thrown: [no]}, 1, ['no space left', 'no']],

  'a full disk that the program handles': [{handled: [full]}, undefined],
  'a handled full disk, thrown on': [{handled: [full], thrown: [full]}, 1, ['no space left']],
  'a handled closed pipe, thrown on': [{handled: [closed], thrown: [closed]}, 141],
  'a handled closed pipe, and an error that reads like it': [
    {handled: [closed], thrown: [upload]},
    4,
    [upload.message],
  ],
  "a handled closed pipe, and a socket's": [{handled: [closed], thrown: [socketClosed]}, undefined, [], [socketClosed]],
};

describe('the ending of a run', () => {
  for (const [name, [{handled, ...facts}, status, printed = [], bugs = []]] of Object.entries(ENDINGS)) {
    it(name, () => {
      const ending = endingOf({thrown: [], outputErrors: [], handledErrors: new WeakSet(handled), ...facts});
      const messages = [...ending.writeErrors, ...ending.failures].map(({message}) => message);
      expect({status: ending.status, messages, bugs: ending.bugs}).to.deep.equal({status, messages: printed, bugs});
    });
  }
});
