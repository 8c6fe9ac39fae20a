import type {Origin} from '../../model/input';
import type {Problem, Warning} from '../../model/problems/problem';
import type {OptionSpec} from '../../model/spec/spec';
import {dashed} from '../../text/phrases';
import {describeOrigin, inFile} from '../places';
import {doubtText} from './doubts';
import {wordWarningText} from './words';

/** The option's name of today, spelled for the place where a former one was given. */
function currentName(option: OptionSpec, {source, label, word}: Origin): string {
  if (source.kind === 'env') return option.variables[0] + (option.formerVariables.includes(label) ? '' : '_FILE');
  if (!word) return option.key;
  const isNegated = label.startsWith('--no-') && !option.formerNames.includes(label.slice(2));
  return isNegated ? `--no-${option.name}` : dashed(option.name);
}

export function warningText(warning: Warning, summaryOf: (problem: Problem) => string): string {
  switch (warning.kind) {
    case 'deprecated': {
      const {deprecated} = warning.option.settings;
      return `${describeOrigin(warning.origin)} is deprecated${deprecated === true ? '' : `: ${deprecated}`}`;
    }
    case 'former name':
      return `${describeOrigin(warning.origin)} has been renamed; write ${currentName(warning.option, warning.origin)}`;
    case 'former command':
      return `the command ${describeOrigin(warning.origin)} has been renamed; write ${warning.command.names[0]}`;
    case 'stray line':
      return inFile(warning.source, 'not read, as it is not NAME=value', warning.line);
    case 'deprecated command': {
      const {path, definition} = warning.command;
      return `the command '${path.join(' ')}' is deprecated${definition.deprecated === true ? '' : `: ${definition.deprecated}`}`;
    }
    case 'repeat replaces':
      return `${describeOrigin(warning.origin)} is given more than once, and only the last counts; give all its items at once, with commas between them`;
    case 'bad variable':
      return `${summaryOf(warning.problem)}; ${warning.isInFile ? 'another value' : 'the command line'} overrides it`;
    case 'ignored key':
      return summaryOf(warning.problem);
    case 'unused section':
      return `${describeOrigin(warning.origin)} has no effect, since that command reads no config file`;
    case 'doubtful value':
      return `${describeOrigin(warning.origin)} ${doubtText(warning.doubt, warning.origin)}`;
    case 'typographic quotes':
      return inFile(
        warning.source,
        'typographic quotes are read as letters, and join no words; write " in their place',
        warning.line,
      );
    case 'comment after words':
      return inFile(
        warning.source,
        'the # and the words after it are read as arguments; put a comment on a line of its own, or write "#"',
        warning.line,
      );
    case 'foreign file':
      return inFile(warning.source, 'not read, as it belongs to another user and anyone may write to its folder');
    case 'skipped pipe':
      return inFile(warning.source, 'not read, as it is a pipe; a pipe is read only when an option names it');
    case 'skipped binary':
      return inFile(warning.source, 'not read, as it is no text; if it is encrypted, unlock it first');
    case 'file named dash':
      return 'the file named - was read, and not stdin; write ./- for the file, or move it away to read stdin';
    case 'file names file':
      return `${describeOrigin(warning.origin)} names ${warning.isEnvFile ? 'an env' : 'a config'} file, which is not read from there`;
    default:
      return wordWarningText(warning);
  }
}
