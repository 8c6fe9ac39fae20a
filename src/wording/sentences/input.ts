// Errors about an input as a whole, and about the keys of an object.
import {INPUT} from '../../model/input';
import type {InputProblem} from '../../model/problems/problem';
import {commandsIn, commandsWithOption, rootOf} from '../../model/spec/commands';
import type {CommandSpec} from '../../model/spec/spec';
import {asText} from '../../support/plain';
import {dashed, didYouMean, listOf, nameForKey} from '../../text/phrases';
import {printable, quoted} from '../../text/printable';
import {limitSentences} from '../limits';
import {elsewhereHint, labelOf, unknownCommand, unknownNameMessage} from '../names';
import {inFile, locate, withOrigin} from '../places';
import {describeValue} from '../values';
import {aboutFile} from './files';
import type {ErrorText, Sentences} from './table';

function invalidInput(what: string): ErrorText {
  return {code: 'INVALID_SYNTAX', message: `Invalid argument to 'parse': ${what}.`, source: INPUT};
}

/** Where a key should stand in a config file, if it is a command's option, or may be that of one that is not loaded. */
function sectionHint(command: CommandSpec, key: string, suggestions: readonly string[]): string | undefined {
  const elsewhere = elsewhereHint(command, nameForKey(key));
  if (!elsewhere) {
    const mayBeUnloaded = !suggestions.length && commandsIn(command).some(({isStub}) => isStub);
    return mayBeUnloaded ? "if it is an option of a command, move it into that command's section" : undefined;
  }
  const [{path}] = commandsWithOption(rootOf(command), nameForKey(key));
  const moved = [...path, key].reduceRight((inner, name) => `{${quoted(name)}: ${inner}}`, '...');
  return `${elsewhere}; move it into the command's section, as in ${moved}`;
}

const PARTS = {
  top: () => 'the top level',
  section: (name: string) => `the section ${name}`,
  key: (name: string) => `the key "${name}"`,
};

export const INPUT_SENTENCES: Sentences<InputProblem> = {
  limit: ({limit, source}) => ({code: 'LIMIT_EXCEEDED', ...limitSentences(limit, source)}),

  'not an input': ({given}) => invalidInput(printable(asText(given))),

  'not a word': ({given}) => invalidInput(`each word must be a string, got ${describeValue(given)}`),

  'no such command': ({command, name}) => ({...unknownCommand(command, name), argument: name, source: INPUT}),

  'unknown key'({command, origin, key, name, suggestions, at}) {
    const suggestion = didYouMean(suggestions?.map(quoted) ?? []);
    const {place, line} = locate(at);
    return {
      code: 'UNKNOWN_OPTION',
      message: withOrigin(unknownNameMessage(command, name, !!suggestions), origin),
      summary: inFile(origin.source, `unknown key ${quoted(origin.label)}${suggestion ? `; ${suggestion}` : ''}`, line),
      place,
      argument: key,
      source: origin.source,
      suggestions,
      hint: suggestions && (origin.config ? sectionHint(command, key, suggestions) : elsewhereHint(command, name)),
    };
  },

  'barred key'({option, origin, at}) {
    const [variable] = option.variables;
    const problem = origin.source.file
      ? 'it cannot be set in an env file'
      : `${quoted(origin.label)} cannot be set in a config file`;
    return aboutFile(origin.source, problem, {
      ...locate(at),
      option: option.name,
      hint: `give it as ${labelOf(option)} on the command line${variable ? `, or in the ${origin.source.file ? 'real ' : ''}variable ${variable}` : ''}`,
    });
  },

  'one option twice': ({origin, firstLabel, at}) =>
    aboutFile(origin.source, `${quoted(firstLabel)} and ${quoted(origin.label)} are the same option`, locate(at)),

  'one field twice': ({origin, firstLabel, at}) =>
    aboutFile(origin.source, `${quoted(firstLabel)} and ${quoted(origin.label)} set the same field`, locate(at)),

  'not an object': ({source, part, name, given, at}) =>
    aboutFile(source, `${PARTS[part](name)} must be an object of options, got ${describeValue(given)}`, locate(at)),

  inexpressible({option, given}) {
    const label = typeof option === 'string' ? {result: 'a result', rest: '_ or _unknown'}[option] : labelOf(option);
    return {
      code: 'INVALID_VALUE',
      message: `No command line gives ${label} this value: ${describeValue(given)}.`,
      option: typeof option === 'string' ? undefined : option.name,
    };
  },

  'unknown shell'({option, given}) {
    const summary = `${dashed(option.name)} must be ${listOf(option.choices!.texts)}, got ${describeValue(given ?? '')}`;
    return {code: given ? 'INVALID_CHOICE' : 'MISSING_VALUE', message: `${summary}.`, summary, option: option.name};
  },

  'callback without run': () => ({code: 'UNKNOWN_OPTION', message: 'Tab completion is answered only by run.'}),
};
