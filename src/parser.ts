import {compile} from './definition/compile';
import {withoutWaiting} from './errors/no-waiting';
import type {Source} from './errors/parse-error';
import {help} from './help/door';
import {failure, sceneOf, toSafeResult} from './layers/outcome';
import {settle, type Settled} from './layers/settle';
import type {Input, ParseOptions, Parser} from './model/api';
import type {Config} from './model/config';
import {isStopped, type Stopped} from './model/problem';
import {stringifying} from './stringify/door';
import {toArray, type Dictionary} from './support/plain';
import {wording} from './wording/door';
import {readInput} from './words/input';

const CONFIG: Source = Object.freeze({kind: 'config'});

export function createParser(config: Config): Parser<Dictionary> {
  const root = compile(config);

  const attempt = (input: Input, options: ParseOptions | undefined): Settled | Stopped => {
    const reading = readInput(root, input, options?.slice ?? undefined);
    if (isStopped(reading)) return reading;
    const configs = toArray(options?.config).map((data) => ({source: CONFIG, data}));
    return withoutWaiting(settle(reading, {env: options?.env, configs}));
  };

  const parse: Parser<Dictionary>['parse'] = (input, options) => {
    const outcome = attempt(input, options);
    if (isStopped(outcome)) return wording().throwErrors([outcome.problem], {command: root});
    const {problems} = outcome.findings;
    return problems.length ? wording().throwErrors(problems, sceneOf(outcome)) : outcome.value;
  };

  return {
    parse,
    parseArgv: (argv, options) => parse(argv, {...options, slice: 2}),
    safeParse(input, options) {
      const outcome = attempt(input, options);
      return isStopped(outcome) ? failure([outcome.problem], {command: root}) : toSafeResult(outcome);
    },
    stringify: (value) => stringifying().stringify(root, value),
    generateHelp: (options) => help().generateHelp(root, options),
    generateHelpForOption: (name, options) => help().generateHelpForOption(root, name, options),
  };
}
