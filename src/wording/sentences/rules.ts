// Errors about exclusive groups, dependencies and requirements.
import {wordPart, type Origin} from '../../model/input';
import type {RuleProblem} from '../../model/problems/problem';
import type {Condition, OptionSpec} from '../../model/spec/spec';
import {listOf} from '../../text/phrases';
import {printable} from '../../text/printable';
import {describeCondition, describeDemands, describeGroup} from '../conditions';
import {commandList, labelOf} from '../names';
import {describeOrigin, inFile, locate, withOrigin} from '../places';
import type {ErrorText, Sentences} from './table';

function about(option: OptionSpec, origin: Origin, errorText: ErrorText): ErrorText {
  const {source, word, label} = origin;
  return {
    option: option.name,
    argument: word?.text ?? label,
    place: word && locate(wordPart(word)).place,
    source,
    ...errorText,
    message: withOrigin(errorText.message, origin),
  };
}

function needsDefaulted(condition: Condition): boolean {
  if (condition.kind === 'given') return !!condition.option?.default?.value;
  return (condition.kind === 'and' || condition.kind === 'or') && condition.of.some(needsDefaulted);
}

export const RULE_SENTENCES: Sentences<RuleProblem> = {
  'used together'({option, origin, rival, rivalLabel, rule}) {
    const names = `${labelOf(rival)} and ${labelOf(option)}`;
    const labels = `${printable(rivalLabel)} and ${printable(origin.label)}`;
    return about(option, origin, {
      code: 'MUTUALLY_EXCLUSIVE',
      message: `The options ${names} are mutually exclusive - you cannot use them at the same time.`,
      summary: inFile(origin.source, `${labels} cannot be used together`),
      hint: rule.isExactlyOne ? `give ${describeGroup({kind: 'exactlyOne', members: rule.groups.flat()})}` : undefined,
    });
  },

  'unmet dependency'({option, origin, unmet}) {
    const outcome = unmet.kind === 'or' ? 'did not meet any of its dependencies' : 'did not have its dependencies met';
    const demands = describeDemands(unmet);
    const needs = demands.needs ? `needs ${describeCondition(unmet)}` : `cannot be used with ${listOf(demands.barred)}`;
    const hint = needsDefaulted(unmet) ? `${needs}, and a default does not count` : needs;
    return about(option, origin, {
      code: 'UNMET_DEPENDENCY',
      message: `The option '${option.name}' ${outcome}.`,
      summary: `${describeOrigin(origin)} ${hint}`,
      hint,
    });
  },

  'missing option': ({option, emptyFile}) => ({
    code: 'MISSING_REQUIRED',
    message: `${option.positional ? 'Argument' : 'Option'} ${labelOf(option)} is required.`,
    summary: `${labelOf(option)} is required${emptyFile ? `, and the file that ${emptyFile} names is empty` : ''}`,
    option: option.name,
    hint: option.variables[0] && `the variable ${option.variables[0]} can give it too`,
  }),

  'missing group'({group}) {
    const summary = `${describeGroup(group)} is required`;
    const variables = group.members.flatMap((member) => (member.settings.hidden ? [] : member.variables.slice(0, 1)));
    return {
      code: 'MISSING_REQUIRED',
      message: `${summary[0].toUpperCase()}${summary.slice(1)}.`,
      summary,
      hint: variables.length ? `the variable ${listOf(variables)} can give it too` : undefined,
    };
  },

  'missing command'({command, tooLate}) {
    const after = command.parent ? ` after '${command.path.join(' ')}'` : '';
    const problem = `command is required${after}: ${commandList(command)}`;
    return {
      code: 'MISSING_COMMAND',
      message: `A ${problem}.`,
      summary: `a ${problem}`,
      hint: tooLate && `a word after -- is an argument, so put ${tooLate.names[0]} before it`,
    };
  },
};
