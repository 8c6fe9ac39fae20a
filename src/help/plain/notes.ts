// What is said about an option besides its description, in plain words.
import {allows, findWithin, itemTypeOf, pathKindOf, withoutMaybe} from '../../model/shape';
import {conflictsOf} from '../../model/spec/rules';
import {awaitsValue, isRequired, type CommandSpec, type OptionSpec, type Range} from '../../model/spec/spec';
import type {Type} from '../../model/type';
import {isPlainObject, isRegExp, tagOf} from '../../support/plain';
import {dashed, listOf} from '../../text/phrases';
import {escapeControls} from '../../text/printable';
import {showValue, writeValue} from '../../values/write';
import {describeDemands} from '../../wording/conditions';
import {describeType} from '../../wording/values';
import {looksSecret, MASK, masked} from '../masking';
import {literalText} from '../spelling';
import {fieldsIn, nameIn, valueOf} from './signature';

/** A row of help lists no more choices than this. `--help NAME` has them all. */
export const MOST_CHOICES = 20;

export interface Note {
  /** What `--help NAME` and the reference pages say: `Default`, then `8080`. Without a title they say nothing. */
  readonly title?: string;
  readonly text?: string | undefined;
  /** The text is typed or matched to the letter. */
  readonly isLiteral?: boolean;
  /** What the option's row says. Most readers need only some of the notes, and the rest have none. */
  readonly brief?: string | false | undefined;
}

type Notes = (Note | false | undefined | '')[];

/** Where each word is one item or one pair, the text of the whole would read as one of them. */
function wordsFor({type, wordType, takesPairs}: OptionSpec, written: unknown, value: unknown): string[] {
  if (wordType && Array.isArray(value) && value.length)
    return value.map((item) => writeValue(wordType, item) ?? showValue(item));
  const pairs = takesPairs && typeof written !== 'string' && isPlainObject(value) ? Object.entries(value) : [];
  if (!pairs.length) return [literalText(type, written)];
  return pairs.map(([key, field]) => {
    const text = typeof field === 'string' ? undefined : writeValue(type, {[key]: field});
    return text?.slice(1, -1).replace(': ', '=') ?? `${key}=${showValue(field)}`;
  });
}

/** Space at an end would not be seen without quotes. */
export const visible = (text: string): string => escapeControls(/^$|^ | $/.test(text) ? `"${text}"` : text);

function valueText(option: OptionSpec, written: unknown, value: unknown): string {
  if (looksSecret(option)) return MASK;
  return wordsFor(option, written, value)
    .map((word) => visible(masked(option, word)))
    .join(option.takes === 'words' ? ' ' : ', ');
}

function rangeText({min, max}: Range): string {
  if (min && max) return `${min.text} to ${max.text}`;
  const [least, most] = tagOf((min ?? max)!.value) === 'Date' ? ['not before', 'not after'] : ['at least', 'at most'];
  return min ? `${least} ${min.text}` : `${most} ${max!.text}`;
}

function shortList(items: readonly string[]): string {
  const more = items.length - MOST_CHOICES;
  return items.slice(0, MOST_CHOICES).join(', ') + (more > 0 ? `, and ${more} more` : '');
}

/** What the placeholder does not say: a positional has none, and a type of the author's has only its name there. */
function kindNote({type, wordType, positional, takes, choices}: OptionSpec): Note | undefined {
  const item: Type = wordType ?? itemTypeOf(type) ?? type;
  const members = withoutMaybe(item);
  const isNamed = members.some((each) => each.kind === 'custom' && each.definition.expected);
  const isText = members.every(({kind}) => ['String', '*', 'fields', 'tuple', 'list'].includes(kind));
  const own = findWithin(type, (each) => each.kind === 'custom' && !each.readyMade && !!each.definition.expected);
  if (choices || takes === 'flag' || takes === 'count') return undefined;
  if (own?.kind === 'custom' && !isNamed) return {title: own.name, text: own.definition.expected};
  if (isText || (!positional && !isNamed)) return undefined;
  const text = describeType(item);
  const isPath = members.every(pathKindOf);
  if (members.every((each) => pathKindOf(each) === 'any')) return undefined;
  return {title: item === type ? 'Value' : 'Each value', text, brief: (!!own || (positional && !isPath)) && text};
}

function valueNotes(option: OptionSpec, command: CommandSpec): Notes {
  const {choices, settings, takes, range, default: preset} = option;
  const {showsChoices, form, keys} = takes === 'flag' || takes === 'count' ? ({} as never) : valueOf(option, command);
  const listed =
    choices && !choices.descriptions && !showsChoices && settings.secret !== true && choices.texts.map(visible);
  const said = settings.defaultDescription;
  const fallback = said ?? (preset && valueText(option, settings.default, preset.value));
  const alone = takes === 'implicit' && valueText(option, settings.implicit, option.implicit);
  const [field] = fieldsIn(option, command);
  return [
    kindNote(option),
    form && {title: 'Form', text: form, isLiteral: true},
    !!keys?.length && {...(!form && {title: 'Keys', text: keys.join(', ')}), brief: `keys: ${shortList(keys)}`},
    field && {brief: `or by field, as in ${field.name}`},
    listed && {
      title: 'Choices',
      text: listed.join(', '),
      brief: `${choices.items ? 'any' : 'one'} of: ${shortList(listed)}`,
    },
    range && {title: 'Range', text: rangeText(range), brief: rangeText(range)},
    isRegExp(settings.validate) && {title: 'Must match', text: String(settings.validate), isLiteral: true},
    fallback && {title: 'Default', text: fallback, isLiteral: said === undefined, brief: `default: ${fallback}`},
    alone && {title: 'Without a value', text: alone, isLiteral: true, brief: `alone: ${alone}`},
  ];
}

function isRepeatable({takes, type, concatenates, takesPairs, settings}: OptionSpec): boolean {
  if (takes === 'count' || takesPairs) return true;
  if (takes === 'words' || takes === 'flag') return false;
  return (concatenates && allows(type, 'list')) || (!!settings.mergeRepeatedObjects && allows(type, 'fields'));
}

function useNotes(option: OptionSpec, command: CommandSpec): Notes {
  const {required, deprecated, allowDash, restPositional} = option.settings;
  const condition = command.dependencies.get(option);
  const {needs, barred} = condition ? describeDemands(condition) : {needs: '', barred: []};
  const rivals = conflictsOf(option, command.exclusive).filter((rival) => !rival.settings.hidden);
  const excluded = listOf([...new Set([...rivals.map((rival) => dashed(nameIn(command, rival))), ...barred])]);
  const advice = typeof deprecated === 'string' ? deprecated : undefined;
  return [
    isRepeatable(option) && {title: 'Repeatable', brief: 'repeatable'},
    isRequired(option) && !option.positional && {title: 'Required', brief: 'required'},
    typeof required === 'function' && {title: 'Required in some cases', brief: 'required in some cases'},
    needs && {title: 'Needs', text: needs, brief: `needs ${needs}`},
    excluded && {title: 'Not with', text: excluded},
    allowDash === true && awaitsValue(option) && {title: 'The value may start with a dash'},
    !!restPositional && {title: 'Every word after it is an argument, even one that starts with a dash'},
    !!deprecated && {title: 'Deprecated', text: advice, brief: advice ? `deprecated: ${advice}` : 'deprecated'},
  ];
}

/** One line at the foot of help speaks for all such variables. */
export function followsPrefix({variables: [variable], settings}: OptionSpec, {config}: CommandSpec): boolean {
  return !!variable && !!config.envPrefix && typeof settings.env !== 'string';
}

/** The variable that names a file with the secret in it. */
export function fileVariableOf(
  {variables: [variable], settings}: OptionSpec,
  {options}: CommandSpec,
): string | undefined {
  const name = `${variable}_FILE`;
  return variable && settings.secret === true && !options.some((other) => other.variables.includes(name))
    ? name
    : undefined;
}

function sourceNotes(option: OptionSpec, command: CommandSpec): Notes {
  const {
    variables: [variable],
    settings,
    positional,
    key,
  } = option;
  const file = fileVariableOf(option, command);
  return [
    variable && {
      title: 'Variable',
      text: variable,
      isLiteral: true,
      brief: !followsPrefix(option, command) && `env: ${variable}`,
    },
    file && {title: 'Variable that names a file with the value', text: file, isLiteral: true},
    !!command.config.configFile &&
      !!settings.key &&
      !positional && {title: 'Key in a config file', text: key, isLiteral: true},
  ];
}

export function notesOf(option: OptionSpec, command: CommandSpec): Note[] {
  return [valueNotes, useNotes, sourceNotes].flatMap((notes) => notes(option, command)).filter((note) => !!note);
}
