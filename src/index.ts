import type {Config} from './definition/config';
import {DefinitionError} from './errors/definition-error';
import {formatError} from './errors/format';
import {ParseError} from './errors/parse-error';
import {createParser, type Parser} from './parser';
import {VERSION} from './version';

function optwright(config: Config): Parser {
  return createParser(config);
}

export = Object.assign(optwright, {VERSION, ParseError, DefinitionError, formatError});
