// What is said about an option besides its description, in plain words.
import {withVariables} from '../../layers/environment';
import {allows, findWithin, itemTypeOf, pathKindOf, withoutMaybe} from '../../model/shape';
import {isShared, wordForNoFile} from '../../model/spec/commands';
import {conflictsOf, groupsWith} from '../../model/spec/rules';
import {
  awaitsValue,
  isRequired,
  mayBeInConfigFile,
  takesLines,
  type CommandSpec,
  type OptionSpec,
  type Range,
} from '../../model/spec/spec';
import {fileVariableFor} from '../../model/spec/variables';
import type {Type} from '../../model/type';
import {isPlainObject, isRegExp, tagOf} from '../../support/plain';
import {dashed, listOf} from '../../text/phrases';
import {escapeControls} from '../../text/printable';
import {showValue, writeValue} from '../../values/write';
import {describeDemands, describeGroup} from '../../wording/conditions';
import {labelOf} from '../../wording/names';
import {describeType} from '../../wording/values';
import {looksSecret, MASK, masked} from '../masking';
import {deprecationFact} from '../page';
import {literalText, ownPlaceholder} from '../spelling';
import {fieldsIn, nameIn, valueLabelOf, type ValueLabel} from './signature';

/** A row of help lists no more choices than this. `--help NAME` has them all. */
export const MOST_CHOICES = 20;

export interface Note {
  /** What `--help NAME` and the reference pages say: `Default`, then `8080`. Without a title they say nothing. */
  readonly title?: string;
  readonly text?: string | undefined;
  /** The text is entered or matched to the letter. */
  readonly isLiteral?: boolean;
  /** What the option's row says. A note without this is left out of the row. */
  readonly brief?: string | false | undefined;
}

type Notes = (Note | false | undefined | '')[];

/** Where each word is one item or one pair, the text of the whole would read as one of them. */
function wordsFor({type, itemType, takesPairs}: OptionSpec, written: unknown, value: unknown): string[] {
  if (itemType && Array.isArray(value) && value.length)
    return value.map((item) => writeValue(itemType, item) ?? showValue(item));
  const pairs = takesPairs && typeof written !== 'string' && isPlainObject(value) ? Object.entries(value) : [];
  if (!pairs.length) return [literalText(type, written)];
  return pairs.map(([key, field]) => {
    const text = typeof field === 'string' ? undefined : writeValue(type, {[key]: field});
    return text?.slice(1, -1).replace(': ', '=') ?? `${key}=${showValue(field)}`;
  });
}

/** Space at an end would not be seen without quotes. */
export const visibleText = (text: string): string => escapeControls(/^$|^ | $/.test(text) ? `"${text}"` : text);

/** A default or an implicit value, as it would be entered. */
function valueText(option: OptionSpec, written: unknown, value: unknown): string {
  if (looksSecret(option, value)) return MASK;
  return wordsFor(option, written, value)
    .map((word) => visibleText(masked(option, word)))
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

/** What kind of value it takes, where the placeholder does not say: a positional has none, and a custom type only its name. */
function kindNote(option: OptionSpec): Note | undefined {
  const {type, itemType, positional, takes, choices} = option;
  if (choices || takes === 'flag' || takes === 'count') return undefined;
  const item: Type = itemType ?? itemTypeOf(type) ?? type;
  const members = withoutMaybe(item);
  const hasExpected = members.some((each) => each.kind === 'custom' && each.definition.expected);
  const authorsType = findWithin(
    type,
    (each) => each.kind === 'custom' && !each.readyMade && !!each.definition.expected,
  );
  // It stands inside a structure, so the note is about that part alone.
  if (authorsType?.kind === 'custom' && !hasExpected)
    return {title: authorsType.name, text: authorsType.definition.expected};

  const isText = members.every(({kind}) => ['String', '*', 'fields', 'tuple', 'list'].includes(kind));
  const isAnyPath = members.every((each) => pathKindOf(each) === 'any');
  const placeholderTells = !positional && !hasExpected && !ownPlaceholder(option);
  if (isText || isAnyPath || placeholderTells) return undefined;
  const text = describeType(item);
  const belongsInRow = !!authorsType || (positional && !members.every(pathKindOf));
  return {title: item === type ? 'Value' : 'Each value', text, brief: belongsInRow && text};
}

function valueNotes(option: OptionSpec, command: CommandSpec): Notes {
  const {choices, settings, takes, range, default: preset} = option;
  const hasValue = takes !== 'flag' && takes !== 'count';
  const {showsChoices, form, keys}: Partial<ValueLabel> = hasValue ? valueLabelOf(option, command) : {};
  const listsChoices = choices && !choices.descriptions && !showsChoices && settings.secret !== true;
  const listed = listsChoices && choices.texts.map(visibleText);
  const {defaultDescription} = settings;
  const fallback = defaultDescription ?? (preset && valueText(option, settings.default, preset.value));
  const alone = takes === 'implicit' && !option.addsTrue && valueText(option, settings.implicit, option.implicit);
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
    fallback && {
      title: 'Default',
      text: fallback,
      isLiteral: defaultDescription === undefined,
      brief: `default: ${fallback}`,
    },
    alone && {title: 'Without a value', text: alone, isLiteral: true, brief: `alone: ${alone}`},
  ];
}

/** What commas and a second use do, if the option is meant to be used again. */
function repeatText({takes, type, itemType, concatenates, takesPairs, settings}: OptionSpec): string | undefined {
  if (takes === 'count') return 'each use counts one more';
  if (takesPairs) return 'each use adds one pair, and commas do not split it';
  if (takes === 'words' || takes === 'flag') return undefined;
  if (concatenates && allows(type, 'list'))
    return itemType
      ? 'each use adds one item, and commas do not split it'
      : 'commas split a value into items, and each use adds its items';
  const merges = settings.mergeRepeatedObjects && allows(type, 'fields');
  return merges
    ? 'commas split a value into pairs, and each use adds its pairs; of one key, the last holds'
    : undefined;
}

function useNotes(option: OptionSpec, command: CommandSpec): Notes {
  const {required, prompt, deprecated, allowDash, restPositional} = option.settings;
  const condition = command.dependencies.get(option);
  const {needs, barred} = condition ? describeDemands(condition) : {needs: '', barred: []};
  const rivals = conflictsOf(option, command.exclusive).filter((rival) => !rival.settings.hidden);
  const labels = rivals.map((rival) => (rival.positional ? labelOf(rival) : dashed(nameIn(command, rival))));
  const excluded = listOf([...new Set([...labels, ...barred])]);
  const groups = groupsWith(option, command).map(describeGroup);
  const repeats = repeatText(option);
  const advice = typeof deprecated === 'string' ? deprecated : undefined;
  return [
    repeats && {title: 'Repeatable', text: repeats, brief: 'repeatable'},
    isRequired(option) && !option.positional && {title: 'Required', brief: 'required'},
    typeof required === 'function' && {title: 'Required in some cases', brief: 'required in some cases'},
    ...groups.map((text) => ({title: 'Required', text, brief: `give ${text}`})),
    !!prompt && {title: 'Asked for on a terminal, if it is not given', brief: 'asked for if not given'},
    needs && {title: 'Needs', text: needs, brief: `needs ${needs}`},
    excluded && {title: 'Not with', text: excluded},
    allowDash === true && awaitsValue(option) && {title: 'The value may start with a dash'},
    !!restPositional && {title: 'Every word after it is an argument, even one that starts with a dash'},
    !!deprecated && {title: 'Deprecated', text: advice, brief: deprecationFact(advice ?? true)},
  ];
}

/** Whether its variable is named after it by `envPrefix`. One line at the foot of help speaks for all of those. */
export function followsPrefix({variables, positional, settings: {env}}: OptionSpec, {config}: CommandSpec): boolean {
  return !positional && variables.length > 0 && !!config.envPrefix && typeof env !== 'string' && !Array.isArray(env);
}

export function fileVariablesOf(option: OptionSpec, command: CommandSpec): string[] {
  return option.variables.flatMap((variable) => fileVariableFor(variable, option, withVariables(command)) ?? []);
}

function fileNotes(option: OptionSpec, command: CommandSpec): Notes {
  const {settings, positional, key} = option;
  const noFile = wordForNoFile(command, option);
  const {configFile, envFile} = command.config;
  const hasConfigFiles = !!configFile && command.readsConfigFiles;
  const kinds = [hasConfigFiles && 'a config file', envFile && option.variables.length > 0 && 'an env file'];
  const barredFrom = settings.configFile === false && !positional && listOf(kinds.filter((kind) => !!kind) as string[]);
  const mayBeSet = hasConfigFiles && mayBeInConfigFile(option);
  return [
    option.choosesProfile && {
      title: 'Chooses a profile, whose settings win over those of any file',
      brief: 'chooses a profile',
    },
    barredFrom && {title: `Cannot be set in ${barredFrom}`},
    mayBeSet && (positional || !!settings.key) && {title: 'Key in a config file', text: key, isLiteral: true},
    mayBeSet && !!command.parent && isShared(command, option) && {title: 'May also be set at the top of a config file'},
    noFile && {title: 'To read no such file', text: noFile, isLiteral: true},
  ];
}

function sourceNotes(option: OptionSpec, command: CommandSpec): Notes {
  const {variables, settings} = option;
  const files = fileVariablesOf(option, command);
  return [
    settings.allowStdin === true && {title: 'With - as its value, it is read from stdin', brief: '- for stdin'},
    takesLines(option) && {title: 'With - as its value, each line of stdin is one item', brief: '- for lines of stdin'},
    variables.length > 0 && {
      title: variables.length > 1 ? 'Variables, of which the first that is set holds' : 'Variable',
      text: variables.join(', '),
      isLiteral: true,
      brief: !followsPrefix(option, command) && `env: ${listOf(variables)}`,
    },
    files.length > 0 && {title: 'Variable that names a file with the value', text: files.join(', '), isLiteral: true},
  ];
}

export function notesOf(option: OptionSpec, command: CommandSpec): Note[] {
  return [valueNotes, useNotes, sourceNotes, fileNotes]
    .flatMap((notes) => notes(option, command))
    .filter((note) => !!note);
}
