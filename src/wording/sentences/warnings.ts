import type {Origin} from '../../model/input';
import type {Doubt, Problem, Warning} from '../../model/problems/problem';
import type {OptionSpec} from '../../model/spec/spec';
import {dashed} from '../../text/phrases';
import {printable} from '../../text/printable';
import {describeOrigin, inFile} from '../places';
import {wordWarningText} from './words';

/** Goes on from the name of the option, variable or key. */
function doubtText(doubt: Doubt): string {
  switch (doubt.kind) {
    case 'quotes kept':
      return 'has quotes around it, which are read as part of the value; leave them off';
    case 'quoted list':
      return 'has quotes around the whole list, which make it one item; leave them off, or write ["a,b"] for one item';
    case 'one item':
      return 'holds one item, so its brackets are read as part of that; repeat the option to give several';
    case 'lines as one item':
      return 'has several lines, which are read as one item; repeat the option to give several';
    case 'lines without commas':
      return 'has several lines, which are read as one item; put commas between them';
    case 'control in path': {
      const escape = JSON.stringify(doubt.control).slice(1, -1);
      return `has the control character ${escape} in a path; if a backslash was meant, write it twice, or use /`;
    }
    case 'relative file url': {
      const meaning = doubt.readAs ? `means ${printable(doubt.readAs)}` : 'starts at the root';
      return `${meaning}, since a file: URL cannot be relative; write the whole path after file://`;
    }
  }
}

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
      return `${describeOrigin(warning.origin)} ${doubtText(warning.doubt)}`;
    case 'typographic quotes':
      return inFile(
        warning.source,
        'typographic quotes are read as letters, and join no words; write " in their place',
        warning.line,
      );
    case 'foreign file':
      return inFile(warning.source, 'not read, as it belongs to another user and anyone may write to its folder');
    case 'skipped pipe':
      return inFile(warning.source, 'not read, as it is a pipe; a pipe is read only when an option names it');
    case 'file named dash':
      return 'the file named - was read, and not stdin; write ./- for the file, or move it away to read stdin';
    case 'file names file':
      return `${describeOrigin(warning.origin)} names ${warning.isEnvFile ? 'an env' : 'a config'} file, which is not read from there`;
    default:
      return wordWarningText(warning);
  }
}
