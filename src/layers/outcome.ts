// What `safeParse` gives.
import type {Source} from '../errors/parse-error';
import type {SafeResult} from '../model/api';
import type {Problem} from '../model/problem';
import type {Dictionary} from '../support/plain';
import {wording} from '../wording/door';
import {DEFAULT, type Settled} from './settle';

export function failure(problems: readonly Problem[]): SafeResult<Dictionary> {
  return {ok: false, errors: wording().toErrors(problems)};
}

export function toSafeResult({command, value, entries, findings}: Settled): SafeResult<Dictionary> {
  if (findings.problems.length) return failure(findings.problems);
  const sources: Record<string, Source> = {};
  const {warnings} = findings;
  for (const {key} of command.withDefault) sources[key] = DEFAULT;
  for (const {option, origin, value: given} of entries.values()) {
    if (given !== undefined || !option.default) sources[option.key] = origin.source;
    if (option.settings.deprecated) warnings.push({kind: 'deprecated', option, origin});
  }
  return {ok: true, value, sources, warnings: warnings.length ? wording().toWarnings(warnings) : []};
}
