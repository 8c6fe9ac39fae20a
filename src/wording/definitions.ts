// Hints for the author of a definition.
import type {Misfit} from '../model/problem';
import type {Refusal} from '../model/refusal';
import type {OptionSpec} from '../model/spec';
import {didYouMean} from '../text/phrases';
import {near} from '../text/suggest';
import {explain} from './refusals';
import {maskRefusal} from './secrets/refusals';

/** `unknown key 'defualt'; did you mean 'default'?` */
export function noSuchName(what: string, name: string, known: Iterable<string>): string {
  const suggestion = didYouMean(near(name, known).map((other) => `'${other}'`));
  return `${what} '${name}'${suggestion ? `; ${suggestion}` : '.'}`;
}

/** For a list that is written as in TypeScript: `String[]`. */
export function listTypeHint(typeText: string): string {
  const meant = typeText.replace(
    /(\w+)((?:\[\])+)/g,
    (_, item, pairs) => '['.repeat(pairs.length / 2) + item + ']'.repeat(pairs.length / 2),
  );
  return meant === typeText ? '' : ` Did you mean '${meant}'?`;
}

/** For a name that is written as in help: `--port` or `port <n>`. */
export function spelledOutName(name: string): string {
  const words = name
    .replace(/[<[].*/, '')
    .split(/[\s,|]+/)
    .map((word) => word.replace(/^-+/, ''));
  const meant = words.reduce((longest, word) => (word.length > longest.length ? word : longest));
  return `write a name without dashes, spaces or its value: '${meant}', not '${name}'.`;
}

export function misfitText(key: Misfit, typeText: string): string {
  const needs = {
    count: `the type Int, not ${typeText}`,
    multi: `a list type, such as [${typeText}]`,
    takesNext: "'implicit', the value of the option alone",
    allowDash: 'an option that takes the next word as its value',
    dotted: `an object type, such as {name: ${typeText}}`,
    repeatable: `a list or an object type, such as [${typeText}]`,
  };
  return `${key} needs ${needs[key]}.`;
}

/** Ends a sentence that starts with "the default". */
export function aboutDefault(option: OptionSpec, refusal: Refusal): string {
  return explain(option.settings.secret === true ? maskRefusal(refusal, option, option.default?.value) : refusal)
    .problem;
}
