// Errors about words that name an option or a command, or seem to.
import {textAt, type Word, type WordPart} from '../../model/input';
import type {WordProblem, WordWarning} from '../../model/problems/words';
import {visibleCommands, visibleNames} from '../../model/spec/commands';
import {awaitsValue, type CommandSpec, type OptionSpec} from '../../model/spec/spec';
import {dashed, didYouMean, listOf} from '../../text/phrases';
import {printable, quoted} from '../../text/printable';
import {similarNames} from '../../text/suggest';
import {commandsElsewhere, optionMeantBy} from '../elsewhere';
import {elsewhereHint, labelOf, unknownCommand, unknownNameMessage} from '../names';
import {attachedForm, endOfOptions, forShell, looseHint, optionWithValue} from '../pasting';
import {inFile, locate, withOrigin} from '../places';
import {describeType} from '../values';
import type {ErrorText, Sentences} from './table';

function errorAtWord(at: WordPart, errorText: ErrorText & {summary: string}): ErrorText {
  const {
    text,
    line: {source},
  } = at.word;
  const {place, line} = locate(at);
  const suggestion = didYouMean(errorText.suggestions ?? []);
  return {
    argument: text,
    place,
    source,
    ...errorText,
    message: withOrigin(errorText.message, {source, label: text}),
    summary: inFile(source, suggestion ? `${errorText.summary}; ${suggestion}` : errorText.summary, line),
  };
}

/** The letters of a word that starts with one dash. */
const clusterOf = ({word}: WordPart): string => word.text.replace(/^-/, '').split('=', 1)[0];

/** For `"--out dist"`, as a script or a list of arguments in a config may give it. */
function oneWordHint({byName}: CommandSpec, {word}: WordPart): string | undefined {
  const [, label, name] = /^(--?(?:no-)?([^\s=]+))\s+\S/.exec(word.text) ?? [];
  const option = name && (byName.get(label.replace(/^-+/, '')) ?? byName.get(name.split('.', 1)[0]));
  if (!option) return undefined;
  return awaitsValue(option)
    ? `${printable(label, 60)} and its value are in one word; pass them as two words, or join them with =`
    : `${printable(label, 60)} and what follows it are in one word; pass each as a word of its own`;
}

/** For `--port:80`, as some programs of Windows take it. */
function colonHint({byName}: CommandSpec, {word}: WordPart): string | undefined {
  const [, name, value] = /^--([^:=]+):(.+)/.exec(word.text) ?? [];
  return byName.has(name) ? `a value follows = or a space, so write ${optionWithValue(`--${name}`, value)}` : undefined;
}

function nextWordHint(label: string, next: Word): string {
  // PowerShell puts this word and the encoded text in the place of `{…}`.
  if (next.text === '-encodedCommand')
    return 'PowerShell took the braces for code of its own; put quotes around the value';
  return `if ${printable(next.text, 60)} is the value, write ${attachedForm({label, word: next})}`;
}

/** PowerShell splits `-o=.\a` before its dot. */
function splitHint(label: string, next = ''): string | undefined {
  return next[0] === '.' ? `if ${printable(next, 60)} is the value, write ${optionWithValue(label, next)}` : undefined;
}

function tooEarly(label: string, {names}: CommandSpec): Pick<ErrorText, 'suggestions' | 'hint'> & {summary: string} {
  return {summary: `${printable(label, 60)} must come after '${names[0]}'`, suggestions: [], hint: undefined};
}

const wordAfter = ({word}: WordPart): string | undefined => word.line.words[word.index + 1];

function expectedValue(option: OptionSpec): string {
  return option.choices ? listOf(option.choices.texts) : describeType(option.itemType ?? option.type);
}

export const WORD_SENTENCES: Sentences<WordProblem> = {
  'unknown option'({command, at, negated, suggestions, owner}) {
    const entered = textAt(at).replace(/^--/, '');
    const name = negated ? entered.replace(/^no-/, '') : entered;
    return errorAtWord(at, {
      code: 'UNKNOWN_OPTION',
      message: unknownNameMessage(command, name, !!suggestions),
      summary: `unknown option --${printable(entered, 60)}`,
      suggestions: suggestions?.map(dashed),
      hint: oneWordHint(command, at) ?? colonHint(command, at) ?? (suggestions && elsewhereHint(command, name)),
      ...(owner && tooEarly(textAt(at), owner)),
    });
  },

  'unknown letter'({command, at, suggestions, owner}) {
    const [letter, cluster] = [textAt(at), clusterOf(at)];
    const meant = optionMeantBy(command, at.word.text);
    return errorAtWord(cluster === letter ? {...at, start: 0} : at, {
      code: 'UNKNOWN_OPTION',
      message: unknownNameMessage(command, letter, !!suggestions),
      summary: `unknown option -${printable(letter)}${cluster === letter ? '' : ` in -${printable(cluster, 60)}`}`,
      suggestions: meant ? [meant] : suggestions?.map(dashed),
      hint: oneWordHint(command, at) ?? (suggestions && elsewhereHint(command, letter)),
      ...(owner && tooEarly(`-${letter}`, owner)),
    });
  },

  'no number option': ({at}) =>
    errorAtWord(at, {
      code: 'UNKNOWN_OPTION',
      message: 'No -NUM option defined.',
      summary: `unknown option ${printable(textAt(at), 60)}`,
      hint: `to pass a negative number as an argument, put ${endOfOptions()} before it`,
    }),

  'typographic dash'({at, name}) {
    const entered = printable(textAt(at), 60);
    const problem = 'starts with a typographic dash, not a hyphen';
    return errorAtWord(at, {
      code: 'UNKNOWN_OPTION',
      message: `Invalid option '${entered}' - it ${problem}; perhaps you meant '${dashed(name)}'?`,
      summary: `${entered} ${problem}`,
      suggestions: [dashed(name)],
    });
  },

  'missing value': ({at, option, label, next}) =>
    errorAtWord(at, {
      code: 'MISSING_VALUE',
      message: `Value for '${option.name}' of type '${option.typeText}' required.`,
      summary: `${label} needs a value: ${expectedValue(option)}`,
      option: option.name,
      hint: next && nextWordHint(label, next),
    }),

  'empty value': ({at, option, label, name}) =>
    errorAtWord(at, {
      code: 'MISSING_VALUE',
      message: `No value for '${printable(name)}' specified.`,
      summary: `${label} needs a value after the =: ${expectedValue(option)}`,
      option: option.name,
      hint: splitHint(label, wordAfter(at)),
    }),

  'not negatable': ({at, option, name}) =>
    errorAtWord(at, {
      code: 'INVALID_SYNTAX',
      message: `Only use 'no-' prefix for Boolean options, not with '${name}'.`,
      summary: `${dashed(name)} is not a Boolean, so it has no --no- form`,
      option: option.name,
    }),

  'value in cluster'({at, option, letter, suggestions}) {
    const text = textAt(at).slice(letter.length);
    return errorAtWord(at, {
      code: 'INVALID_SYNTAX',
      message: `Can't set argument '${letter}' when not last flag in a group of short flags.`,
      summary: `-${letter} takes a value, so no letter may follow it in -${printable(clusterOf(at), 60)}`,
      option: option.name,
      suggestions: suggestions.map(dashed),
      hint: `if ${printable(text, 60)} is the value, write -${letter} ${forShell(text)} or ${optionWithValue(`-${letter}`, text)}`,
    });
  },

  'unknown command'({command, at, loose, program}) {
    const errorText = unknownCommand(command, textAt(at), program, wordAfter(at));
    return errorAtWord(at, loose ? {...errorText, hint: looseHint(loose)} : errorText);
  },

  'late command'({command, at}) {
    const name = command.path.join(' ');
    const problem = `comes after an option of the default command '${name}'`;
    return errorAtWord(at, {
      code: 'INVALID_SYNTAX',
      message: `The command '${printable(textAt(at))}' ${problem}.`,
      summary: `the command ${printable(textAt(at))} ${problem}`,
      hint: `put the command first, or write ${name} if the word is its argument`,
    });
  },

  'before command'({command, at, option, label}) {
    const problem = `must come after '${command.names[0]}', which has its own`;
    return errorAtWord(at, {
      code: 'INVALID_SYNTAX',
      message: `Option '${label}' ${problem}.`,
      summary: `${label} ${problem}`,
      option: option.name,
    });
  },

  'no help topic'({command, at}) {
    const name = textAt(at).replace(/^--?/, '');
    const commands = visibleCommands(command).flatMap(({names}) => names);
    const problem = `no option ${commands.length ? 'or command ' : ''}${quoted(name)} to show help for`;
    return errorAtWord(at, {
      code: 'UNKNOWN_OPTION',
      message: `There is ${problem}.`,
      summary: `there is ${problem}`,
      suggestions: similarNames(name, [...commands, ...visibleNames(command)]),
      hint:
        elsewhereHint(command, name) ?? didYouMean(commandsElsewhere(command, name, false).map((path) => `'${path}'`)),
    });
  },

  'surplus positional'({command, at, loose, isOption}) {
    const names = command.positionals!.map((each) => labelOf(each) + (each === command.afterDashes ? ' after --' : ''));
    const takes = names.length ? `it takes only ${listOf(names, 'and')}` : 'it takes no arguments';
    const meant = optionMeantBy(command, textAt(at), wordAfter(at));
    const otherwise = isOption ? 'a word after -- is an argument; to give the option, leave the -- out' : takes;
    return errorAtWord(at, {
      code: 'UNEXPECTED_POSITIONAL',
      message: `Unexpected argument '${printable(textAt(at))}'.`,
      summary: `unexpected argument ${quoted(textAt(at))}`,
      hint: loose ? looseHint(loose) : meant ? `did you mean ${meant}?` : otherwise,
    });
  },
};

export function wordWarningText(warning: WordWarning): string {
  if (warning.kind === 'loose value')
    return `${quoted(warning.loose.word.text)} was read as an argument; ${looseHint(warning.loose)}`;
  if (warning.kind === 'near a long name')
    return `${warning.label} took the rest of its word as its value; if you meant a long option, write it with two dashes`;
  return `${warning.label} and its value are in one word, so the value starts with a space; pass them as two words`;
}
