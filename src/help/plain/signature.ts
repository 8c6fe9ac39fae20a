// An option as it is entered: `-x, --exclude <pattern>,...`.
import {declaredFields} from '../../layers/dotted/fields';
import {itemTypeOf} from '../../model/shape';
import {namesIn} from '../../model/spec/commands';
import {isDotted, isNegatable, type CommandSpec, type OptionSpec} from '../../model/spec/spec';
import type {Fields, Type} from '../../model/type';
import {dashed, isOneCharacter} from '../../text/phrases';
import type {Style} from '../page';
import {ownPlaceholder, shortFirst} from '../spelling';
import {labelledType, membersOf} from './labels';
import {formOf, placeholderOf} from './placeholder';
import {positionalUsage} from './usage';

const LONGEST_CHOICES = 24;
const LONGEST_FORM = 48;

export interface ValueLabel {
  readonly placeholder: string;
  readonly showsChoices?: boolean;
  /** The shape of an object or a tuple, where the placeholder does not show it. */
  readonly form?: string | undefined;
  /** The keys of an object, where the placeholder does not show them. */
  readonly keys?: readonly string[];
}

function objectIn(type: Type): Fields | undefined {
  const [{alternative}, other] = membersOf(type);
  return !other && alternative.kind === 'fields' ? alternative : undefined;
}

/** The type of one word, and the label on it or on its list. */
function wordOf(option: OptionSpec, {config}: CommandSpec): [Type, string | undefined] {
  const type = labelledType(option, config);
  const [{alternative, label}] = membersOf(type);
  if (alternative.kind !== 'list') return [type, label];
  return [option.itemType ? alternative.item : type, label ?? membersOf(alternative.item)[0].label];
}

/** Short choices stand in the placeholder, if each is plain to see between the bars. */
function fitInPlaceholder(choices: readonly string[]): boolean {
  const isPlain = (choice: string): boolean => /^[!-~]+$/.test(choice) && !choice.includes('|');
  return choices.length > 0 && choices.join('|').length <= LONGEST_CHOICES && choices.every(isPlain);
}

/** How help names the option's value. */
export function valueLabelOf(option: OptionSpec, command: CommandSpec): ValueLabel {
  const {choices, settings, takesPairs, positional, itemType} = option;
  const [type, label] = wordOf(option, command);
  const own = ownPlaceholder(option);
  // Where the author has written `<key>=<value>`, the brackets are in place already.
  const named = (name: string): string =>
    (name === own && /<.*>/.test(name) ? name : `<${name}>`) + (itemTypeOf(option.type) && !itemType ? ',...' : '');
  if (choices && settings.secret !== true) {
    const showsChoices = !own && !label && !positional && fitInPlaceholder(choices.texts);
    return {placeholder: named(showsChoices ? choices.texts.join('|') : (own ?? label ?? 'choice')), showsChoices};
  }
  const object = objectIn(type);
  const keys = [...(object?.fields.keys() ?? [])];
  const form = formOf(type);
  if (own) return {placeholder: named(own), keys, form: takesPairs ? undefined : form};
  if (takesPairs) {
    const value = keys.length ? '<value>' : placeholderOf(object!.rest!).replace(/^<text>$/, '<value>');
    return {placeholder: `<key>=${value}`, keys};
  }
  const placeholder = placeholderOf(type, itemType && label);
  if (positional) return {placeholder, keys, form};
  if (placeholder.length <= LONGEST_FORM)
    return form && form !== placeholder ? {placeholder, keys, form} : {placeholder};
  return {placeholder: object ? '<key>=<value>,...' : '<value>', keys, form: placeholder};
}

/** Its long name in this command, if one still means it. */
export function nameIn(command: CommandSpec, option: OptionSpec): string {
  const names = namesIn(command, option);
  return names.find((name) => !isOneCharacter(name)) ?? names[0] ?? option.name;
}

export function signatureOf(option: OptionSpec, command: CommandSpec, style: Style): string {
  if (option.positional) return positionalUsage(option);
  const {takes, settings} = option;
  const isOnByDefault = isNegatable(option) && option.default?.value === true && settings.secret !== true;
  const negated = isOnByDefault ? [`--no-${nameIn(command, option)}`] : [];
  const names = [...shortFirst(namesIn(command, option)), ...negated].join(style.aliasSeparator);
  if (takes === 'flag' || takes === 'count') return names;
  const {placeholder} = valueLabelOf(option, command);
  if (names === '-NUM') return `-${placeholder}`;
  if (takes !== 'implicit') return names + style.typeSeparator + placeholder + (takes === 'words' ? '...' : '');
  return settings.takesNext === true ? `${names + style.typeSeparator}[${placeholder}]` : `${names}[=${placeholder}]`;
}

export interface Field {
  /** `--db.host`. */
  readonly name: string;
  readonly signature: string;
  /** Unset for `--label.<key>`, which stands for the keys that the type does not name. */
  readonly option: OptionSpec | undefined;
}

/** The fields of a dotted option, which can be entered one by one. */
export function fieldsIn(owner: OptionSpec, command: CommandSpec): Field[] {
  if (!isDotted(owner)) return [];
  const whole = labelledType(owner, command.config);
  const field = (path: readonly string[], type: Type, option?: OptionSpec): Field => {
    const name = dashed([nameIn(command, owner), ...path].join('.'));
    return {name, signature: option?.takes === 'flag' ? name : `${name} ${placeholderOf(type)}`, option};
  };
  const declared = declaredFields(owner).map((option) => {
    const {path} = option.field!;
    return field(
      path,
      path.reduce((type, key) => objectIn(type)!.fields.get(key)!, whole),
      option,
    );
  });
  const {rest} = objectIn(whole)!;
  return rest ? [...declared, field(['<key>'], rest)] : declared;
}
