import type {HelpOptions, Input, ParseOptions, Parser} from './model/api';
import {compile} from './definition/compile';
import type {Config} from './model/config';
import type {CommandSpec} from './model/spec';
import {ParseError, throwFirst, type Source} from './errors/parse-error';
import {classicLayout} from './help/classic';
import {optionHelp} from './help/one-option';
import {pageOf} from './help/page';
import {lineWidth} from './text/screen';
import {readInput} from './parse/input';
import {findCommand} from './parse/object-input';
import {settle, toSafeResult, type Settled} from './parse/settle';
import {stringify} from './parse/stringify';
import {unknownNameMessage} from './parse/word-errors';
import {asText} from './text/printable';
import {toArray, type Dictionary} from './support/plain';

const CONFIG: Source = Object.freeze({kind: 'config'});

export function createParser(config: Config): Parser<Dictionary> {
  const root = compile(config);

  const attempt = (input: Input, options: ParseOptions | undefined): Settled | ParseError => {
    const reading = readInput(root, input, options?.slice ?? undefined);
    if (reading instanceof ParseError) return reading;
    return settle(
      reading,
      options?.env,
      toArray(options?.config).map((data) => ({source: CONFIG, data})),
    );
  };

  const parse: Parser<Dictionary>['parse'] = (input, options) => {
    const outcome = attempt(input, options);
    if (outcome instanceof ParseError) throw outcome;
    return outcome.errors.length ? throwFirst(outcome.errors) : outcome.value;
  };

  const commandAt = (options: HelpOptions | undefined): CommandSpec => {
    const command = findCommand(root, options?.command);
    if (command instanceof ParseError) throw command;
    return command;
  };

  const width = (): number => lineWidth(config.stdout ?? (typeof process === 'undefined' ? undefined : process.stdout));

  return {
    parse,
    parseArgv: (argv, options) => parse(argv, {...options, slice: 2}),
    safeParse(input, options) {
      const outcome = attempt(input, options);
      return outcome instanceof ParseError ? {ok: false, errors: [outcome]} : toSafeResult(outcome);
    },
    stringify: (value) => stringify(root, value),
    generateHelp(options) {
      const command = commandAt(options);
      const page = pageOf(command, options ?? undefined, true);
      const usage = `Usage: ${[config.name, page.usages[0]].filter(Boolean).join(' ')}`;
      const lead =
        config.commands || config.positionals ? [usage, page.description].filter(Boolean).join('\n\n') : undefined;
      return classicLayout({...page, prepend: page.prepend ?? lead}, width());
    },
    generateHelpForOption(name, options) {
      const command = commandAt(options);
      const option = command.byName.get(name);
      return option ? optionHelp(option, command, width()) : unknownNameMessage(command, asText(name));
    },
  };
}
