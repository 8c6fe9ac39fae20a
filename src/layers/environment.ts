// Variables become a layer below the input.
import type {Source} from '../errors/parse-error';
import type {Environment} from '../model/context';
import {spotIn, type Origin} from '../model/input';
import type {CommandSpec, OptionSpec} from '../model/spec';
import {readValue} from '../values/read';
import type {Findings} from './findings';
import {Layer, readWord} from './layer';

/** One text has to hold all that `multi` would take from several words, so there it is a whole list. */
export function readText(option: OptionSpec, text: string): unknown {
  return option.takes === 'words' ? readValue(option.type, text) : readWord(option, text);
}

export function readEnvironment(command: CommandSpec, env: Environment, findings: Findings): Layer {
  const layer = new Layer(findings);
  for (const option of command.options) {
    const name = option.variable;
    const given = name === undefined ? undefined : env[name];
    if (given == null || typeof given === 'function') continue;
    // A .env file from Windows leaves a carriage return.
    const text = String(given).replace(/\r$/, '');
    if (!text) continue;
    const source: Source = {kind: 'env', name};
    const words = [`${name}=${text}`];
    const word = {text: words[0], line: {source, words}, index: 0};
    const origin: Origin = {source, label: name!, word, text: spotIn(word, name!.length + 1)};
    layer.setText(option, text, origin, readText(option, text));
  }
  return layer;
}
