import {compile} from './definition/compile';
import type {Source} from './errors/parse-error';
import {runSync} from './errors/run-sync';
import {generateHelp, generateHelpForOption} from './help/methods';
import {errorContextOf, failure, toSafeResult} from './layers/outcome';
import {resolveValues, type Resolved} from './layers/resolve';
import type {Input, ParseOptions, Parser} from './model/api';
import type {Config} from './model/config';
import {isStopped, type Stopped} from './model/problems/problem';
import {stringify} from './stringify/stringify';
import {toArray, type Dictionary} from './support/plain';
import {throwErrors} from './wording/errors';
import {readInput} from './words/input';

const CONFIG: Source = Object.freeze({kind: 'config'});

export function createParser(config: Config): Parser<Dictionary> {
  const root = compile(config);

  const attempt = (input: Input, options: ParseOptions | undefined): Resolved | Stopped => {
    const parsed = readInput(root, input, options?.slice ?? undefined);
    if (isStopped(parsed)) return parsed;
    const configs = toArray(options?.config).map((data) => ({source: CONFIG, data}));
    return runSync(resolveValues(parsed, {layers: options?.env ? [{env: options.env}, ...configs] : configs}));
  };

  const parse: Parser<Dictionary>['parse'] = (input, options) => {
    const outcome = attempt(input, options);
    if (isStopped(outcome)) return throwErrors([outcome.problem], {command: root});
    const {problems} = outcome.findings;
    return problems.length ? throwErrors(problems, errorContextOf(outcome)) : outcome.value;
  };

  return {
    parse,
    parseArgv: (argv, options) => parse(argv, {...options, slice: 2}),
    safeParse(input, options) {
      const outcome = attempt(input, options);
      return isStopped(outcome) ? failure([outcome.problem], {command: root}) : toSafeResult(outcome);
    },
    stringify: (value) => stringify(root, value),
    generateHelp: (options) => generateHelp(root, options),
    generateHelpForOption: (name, options) => generateHelpForOption(root, name, options),
  };
}
