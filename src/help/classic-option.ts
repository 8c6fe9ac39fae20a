// What `generateHelp` says about one option: optionator's words, and more only for keys that optionator lacks.
import {namesIn} from '../model/spec/commands';
import {groupsWith} from '../model/spec/rules';
import {isDotted, isRequired, type CommandSpec, type Condition, type OptionSpec} from '../model/spec/spec';
import {isRegExp} from '../support/plain';
import {dashed, isOneCharacter, listOf} from '../text/phrases';
import {describeCondition, describeGroup} from '../wording/conditions';
import {MASK} from './masking';
import {deprecationFact, styleOf} from './page';
import {dashesUsage, literalText, ownPlaceholder, positionalName, shortFirst} from './spelling';

/** optionator shows a flag whose default is spelled `true` only in the form that turns it off. */
function isShownNegated({typeText, settings, names}: OptionSpec): boolean {
  const isOn = typeText === 'Boolean' && (settings.default === 'true' || settings.default === true);
  const hasShortAlias = names.slice(1).some(isOneCharacter);
  return isOn && !hasShortAlias && settings.secret !== true && settings.defaultDescription === undefined;
}

export function classicUsage(positional: OptionSpec): string {
  const text = positionalName(positional) + (positional.takes === 'words' ? '...' : '');
  return dashesUsage(positional) ?? (isRequired(positional) ? `<${text}>` : `[${text}]`);
}

/** What stands after an option's names. A positional's placeholder takes the place of its name instead. */
export function valueNameOf(option: OptionSpec): string {
  return (!option.positional && ownPlaceholder(option)) || option.typeText;
}

/** `-o, --output String`. */
export function classicSignature(option: OptionSpec, command: CommandSpec): string {
  const {aliasSeparator, typeSeparator} = styleOf(command.config);
  const {takes} = option;
  const typeText = valueNameOf(option);
  const itemText = takes === 'words' ? `${typeText.replace(/^\s*(?:Maybe\s*)?\[(.*)\]\s*$/, '$1')}...` : typeText;
  if (option.positional) return classicUsage(option).replace(/\.{3}(?=.?$)/, '') + typeSeparator + itemText;
  const own = namesIn(command, option);
  const names = (isShownNegated(option) ? own.map((each) => `--no-${each}`) : shortFirst(own)).join(aliasSeparator);
  if (takes === 'flag' || takes === 'count') return names;
  if (names === '-NUM') return `${names}::${typeText}`;
  if (takes !== 'implicit') return names + typeSeparator + itemText;
  // In square brackets alone, the type would be a list.
  return option.settings.takesNext === true ? `${names + typeSeparator}[<${typeText}>]` : `${names}[=${typeText}]`;
}

/** optionator knows such a condition too, and its help says nothing of it. */
function isOptionatorsCondition(condition: Condition): boolean {
  return (
    condition.kind === 'given' ||
    ((condition.kind === 'and' || condition.kind === 'or') && condition.of.every(({kind}) => kind === 'given'))
  );
}

export function factsOf(option: OptionSpec, command: CommandSpec, withChoices = true): string[] {
  const {choices, settings, takes, variables, range, takesPairs, addsTrue} = option;
  const {validate, required, deprecated} = settings;
  const isSecret = settings.secret === true;
  const shown = (written: unknown): string => (isSecret ? MASK : literalText(option.type, written));
  const described = choices?.texts.map((text, index) =>
    choices.descriptions?.[index] ? `${text} (${choices.descriptions[index]})` : text,
  );
  const preset = settings.defaultDescription ?? (option.default && (shown(settings.default) || '""'));
  const condition = command.dependencies.get(option);
  const needs = condition && !isOptionatorsCondition(condition) && describeCondition(condition, false);
  return [
    described && withChoices && !isSecret && `either: ${listOf(described)}`,
    range?.min && `min: ${range.min.text}`,
    range?.max && `max: ${range.max.text}`,
    preset !== undefined && !isShownNegated(option) && `default: ${preset}`,
    takes === 'implicit' && !addsTrue && `alone: ${shown(settings.implicit)}`,
    takes === 'count' && 'repeatable',
    settings.repeatable === true &&
      (takesPairs || option.itemType) &&
      `repeatable: one ${takesPairs ? 'pair' : 'item'} each`,
    isDotted(option) && `by field: ${dashed(`${option.name}.KEY`)}`,
    isRegExp(validate) && `matching: ${validate}`,
    typeof required === 'function' && 'required: in some cases',
    ...groupsWith(option, command).map((group) => `required: ${describeGroup(group)}`),
    needs && `needs: ${needs}`,
    variables.length > 0 && `env: ${listOf(variables)}`,
    deprecated && deprecationFact(deprecated),
  ].filter((fact): fact is string => !!fact);
}
