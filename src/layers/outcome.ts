// What `safeParse` gives.
import type {Source} from '../errors/parse-error';
import type {SafeResult} from '../model/api';
import type {Problem, Scene} from '../model/problem';
import type {Dictionary} from '../support/plain';
import {wording} from '../wording/door';
import {entriesHeld, type Settled} from './settle';

export function sceneOf({command, findings}: Pick<Settled, 'command' | 'findings'>): Scene {
  return {command, values: findings.values};
}

export function failure(problems: readonly Problem[], scene: Scene): SafeResult<Dictionary> {
  return {ok: false, errors: wording().toErrors(problems, scene)};
}

export function toSafeResult(settled: Settled): SafeResult<Dictionary> {
  const {
    value,
    findings: {problems, warnings},
  } = settled;
  if (problems.length) return failure(problems, sceneOf(settled));
  const sources: Record<string, Source> = {};
  for (const {option, origin, origins} of entriesHeld(settled)) {
    sources[option.key] = origin.source;
    origins?.forEach(({source}, path) => (sources[`${option.key}.${path}`] = source));
    if (option.settings.deprecated && origin.source.kind !== 'default')
      warnings.push({kind: 'deprecated', option, origin});
  }
  return {ok: true, value, sources, warnings: warnings.length ? wording().toWarnings(warnings, sceneOf(settled)) : []};
}
