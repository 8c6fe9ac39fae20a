// What help says about one option. Every layout and generator words it from here.
import type {HelpStyle} from '../model/config';
import {rivalsOf} from '../model/rules';
import type {CommandSpec, Condition, OptionSpec} from '../model/spec';
import {isRegExp} from '../support/plain';
import {dashed, isOneCharacter, listOf} from '../text/phrases';
import {asText} from '../text/printable';
import {writeValue} from '../values/write/index';
import {describeCondition} from '../wording/conditions';

export type Style = Required<HelpStyle>;

export interface Fact {
  readonly kind:
    | 'either'
    | 'default'
    | 'alone'
    | 'repeatable'
    | 'matching'
    | 'required'
    | 'needs'
    | 'not with'
    | 'env'
    | 'deprecated';
  readonly text?: string;
}

export function styleOf({helpStyle}: CommandSpec['config']): Style {
  return {
    aliasSeparator: helpStyle?.aliasSeparator ?? ', ',
    typeSeparator: helpStyle?.typeSeparator ?? ' ',
    descriptionSeparator: helpStyle?.descriptionSeparator ?? '  ',
    initialIndent: Math.max(0, helpStyle?.initialIndent ?? 2),
    secondaryIndent: Math.max(0, helpStyle?.secondaryIndent ?? 4),
    maxPadFactor: helpStyle?.maxPadFactor ?? 1.5,
  };
}

const isOnByDefault = ({typeText, settings}: OptionSpec): boolean =>
  typeText === 'Boolean' && (settings.default === 'true' || settings.default === true);

/** optionator shows a flag that is on by default only in the form that turns it off. */
function isShownNegated(option: OptionSpec, classic: boolean): boolean {
  return (
    classic &&
    isOnByDefault(option) &&
    !option.names.slice(1).some(isOneCharacter) &&
    option.settings.defaultDescription === undefined
  );
}

/** Short names first. */
function spellingsOf(option: OptionSpec, classic: boolean): string[] {
  const {name, names} = option;
  if (isShownNegated(option, classic)) return names.map((each) => `--no-${each}`);
  const spellings = [...names.filter(isOneCharacter), ...names.filter((each) => !isOneCharacter(each))].map(dashed);
  return !classic && isOnByDefault(option) ? [...spellings, `--no-${name}`] : spellings;
}

export function usageOf({name, takes, settings, default: preset}: OptionSpec): string {
  const text = takes === 'words' ? `${name}...` : name;
  return settings.required === true && !preset ? `<${text}>` : `[${text}]`;
}

/** `-o, --output String`. */
export function signatureOf(option: OptionSpec, {aliasSeparator, typeSeparator}: Style, classic = false): string {
  const {typeText, takes} = option;
  const itemText = takes === 'words' ? `${typeText.replace(/^\s*(?:Maybe\s*)?\[(.*)\]\s*$/, '$1')}...` : typeText;
  if (option.positional) return usageOf(option).replace(/\.{3}(?=.$)/, '') + typeSeparator + itemText;
  const names = spellingsOf(option, classic).join(aliasSeparator);
  if (takes === 'flag' || takes === 'count') return names;
  if (names === '-NUM') return `${names}::${typeText}`;
  return takes === 'implicit' ? `${names}[=${typeText}]` : names + typeSeparator + itemText;
}

function literalText(option: OptionSpec, written: unknown): string {
  return typeof written === 'string' ? written : (writeValue(option.type, written) ?? asText(written));
}

function defaultText(option: OptionSpec): string | undefined {
  return option.settings.defaultDescription ?? (option.default && literalText(option, option.settings.default));
}

function isPlainCondition(condition: Condition): boolean {
  return (
    condition.kind === 'given' ||
    ((condition.kind === 'and' || condition.kind === 'or') && condition.of.every(({kind}) => kind === 'given'))
  );
}

/** @param classic Leave out what optionator's help does, for a definition that optionator could have had. */
export function factsOf(option: OptionSpec, command: CommandSpec, classic = false): Fact[] {
  const {choices, settings, takes, variable} = option;
  const {validate, required, deprecated} = settings;
  const described = choices?.texts.map((text, index) =>
    choices.descriptions?.[index] ? `${text} (${choices.descriptions[index]})` : text,
  );
  const preset = isShownNegated(option, classic) ? undefined : defaultText(option);
  const condition = command.dependencies.get(option);
  const needs = condition && describeCondition(condition);
  const rivals = rivalsOf(option, command.exclusive).filter((rival) => !rival.settings.hidden);
  const facts: (Fact | false | undefined | '')[] = [
    described && {kind: 'either', text: listOf(described)},
    preset !== undefined && {kind: 'default', text: preset},
    takes === 'implicit' && {kind: 'alone', text: literalText(option, settings.implicit)},
    takes === 'count' && {kind: 'repeatable'},
    isRegExp(validate) && {kind: 'matching', text: String(validate)},
    typeof required === 'function' && {kind: 'required', text: 'in some cases'},
    !classic && required === true && !option.default && !option.positional && {kind: 'required'},
    needs && !(classic && isPlainCondition(condition)) && {kind: 'needs', text: needs},
    !classic && rivals.length > 0 && {kind: 'not with', text: listOf(rivals.map(({name}) => dashed(name)))},
    variable && {kind: 'env', text: variable},
    !!deprecated && {kind: 'deprecated', text: deprecated === true ? undefined : deprecated},
  ];
  return facts.filter((fact) => !!fact);
}

export function factText({kind, text}: Fact): string {
  return text === undefined ? kind : `${kind}: ${text}`;
}
