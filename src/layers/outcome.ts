// What `safeParse` gives.
import type {Source} from '../errors/parse-error';
import type {SafeResult} from '../model/api';
import type {ErrorContext} from '../model/problems/context';
import type {Problem, Warning} from '../model/problems/problem';
import {commandChain} from '../model/spec/commands';
import type {Dictionary} from '../support/plain';
import {toErrors, toWarnings} from '../wording/errors';
import {allEntries, DEFAULT, type Resolved} from './resolve';

export function errorContextOf({command, findings}: Pick<Resolved, 'command' | 'findings'>): ErrorContext {
  return {command, values: findings.values};
}

export function failure(problems: readonly Problem[], errorContext: ErrorContext): SafeResult<Dictionary> {
  return {ok: false, errors: toErrors(problems, errorContext)};
}

export function toSafeResult(resolved: Resolved): SafeResult<Dictionary> {
  const {problems} = resolved.findings;
  return problems.length ? failure(problems, errorContextOf(resolved)) : toSuccess(resolved);
}

export function toSuccess(resolved: Resolved): SafeResult<Dictionary> & {ok: true} {
  const {command, value} = resolved;
  const {warnings} = resolved.findings;
  const sources: Record<string, Source> = {};
  for (const level of commandChain(command))
    if (level.parent && level.definition.deprecated) warnings.push({kind: 'deprecated command', command: level});
  for (const {key} of command.withEmpty) sources[key] = DEFAULT;
  for (const {option, origin, origins} of allEntries(resolved)) {
    sources[option.key] = origin.source;
    origins?.forEach(({source}, path) => (sources[`${option.key}.${path}`] = source));
    if (option.settings.deprecated && origin.source.kind !== 'default')
      warnings.push({kind: 'deprecated', option, origin});
  }
  return {
    ok: true,
    value,
    sources,
    warnings: warnings.length ? [...new Set(toWarnings(warnings, errorContextOf(resolved)))] : [],
  };
}

const MAY_CAUSE_ERRORS: readonly Warning['kind'][] = [
  'ignored key',
  'doubtful value',
  'typographic quotes',
  'comment after words',
  'stray line',
  'skipped pipe',
  'skipped binary',
  'foreign file',
  'file named dash',
];

/** The warnings that are worth reading beside errors, as a key that was ignored is when its option is missing. */
export function warningsBesideErrors(resolved: Resolved): string[] {
  const warnings = resolved.findings.warnings.filter(({kind}) => MAY_CAUSE_ERRORS.includes(kind));
  return [...new Set(toWarnings(warnings, errorContextOf(resolved)))];
}
