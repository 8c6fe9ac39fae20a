import type {Problem, Warning} from '../../model/problems/problem';
import {describeOrigin, inFile} from '../places';
import {wordWarningText} from './words';

export function warningText(warning: Warning, summaryOf: (problem: Problem) => string): string {
  switch (warning.kind) {
    case 'deprecated': {
      const {deprecated} = warning.option.settings;
      return `${describeOrigin(warning.origin)} is deprecated${deprecated === true ? '' : `: ${deprecated}`}`;
    }
    case 'deprecated command': {
      const {path, definition} = warning.command;
      return `the command '${path.join(' ')}' is deprecated${definition.deprecated === true ? '' : `: ${definition.deprecated}`}`;
    }
    case 'repeat replaces':
      return `${describeOrigin(warning.origin)} is given more than once, and only the last counts; give all its items at once, with commas between them`;
    case 'bad variable':
      return `${summaryOf(warning.problem)}; the command line overrides it`;
    case 'foreign file':
      return inFile(warning.source, 'not read, as it belongs to another user and anyone may write to its folder');
    case 'skipped pipe':
      return inFile(
        warning.source,
        'not read, as it is a pipe; a pipe is read only when it is named as the config file',
      );
    case 'file named dash':
      return 'the file named - was read, and not stdin; write ./- for the file, or move it away to read stdin';
    case 'file names file':
      return `${describeOrigin(warning.origin)} names a config file, which is not read from there`;
    default:
      return wordWarningText(warning);
  }
}
