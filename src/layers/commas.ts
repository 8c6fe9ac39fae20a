// Items with spaces between them, where commas were meant. PowerShell hands `a,b` to a script in that form.
import {isRefusal} from '../model/refusal';
import type {OptionSpec} from '../model/spec/spec';
import {isPlainObject} from '../support/plain';
import {refuseChoice} from '../values/choices';
import {readWord} from './read-word';

/** Whether the text would be a list or an object of several items, with commas for its spaces. */
export function lacksCommas(option: OptionSpec, text: string): boolean {
  if (!text.includes(' ') || text.includes(',')) return false;
  const value = readWord(option, text.trim().replace(/ +/g, ','));
  if (isRefusal(value) || (option.choices && refuseChoice(option.choices, value))) return false;
  return (Array.isArray(value) || isPlainObject(value)) && Object.keys(value).length > 1;
}
