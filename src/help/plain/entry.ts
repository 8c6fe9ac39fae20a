// All that there is to say about one option, for `--help NAME` and the reference pages.
import type {CommandSpec, OptionSpec} from '../../model/spec/spec';
import {asText} from '../../support/plain';
import {examplesOf, summaryOf, type Style} from '../page';
import {notesOf, visibleText, type Note} from './notes';
import {fieldsIn, signatureOf} from './signature';

/** Something to type, and what there is to say about it. */
export interface Term {
  readonly text: string;
  readonly description: string;
}

export interface Entry {
  readonly signature: string;
  readonly text: string | undefined;
  /** The choices, if they have descriptions, or the fields that can be entered one by one. */
  readonly terms: readonly Term[];
  readonly notes: readonly (Note & {readonly title: string})[];
  readonly examples: readonly string[];
}

export function describedChoices({choices, settings}: OptionSpec): Term[] {
  if (!choices?.descriptions || settings.secret === true) return [];
  return choices.descriptions.map((description, index) => ({
    text: visibleText(choices.texts[index]),
    description: asText(description),
  }));
}

export function entryOf(option: OptionSpec, command: CommandSpec, style: Style): Entry {
  const fields = fieldsIn(option, command).map(({signature, option: field}) => ({
    text: signature,
    description: field?.variables.length ? `or ${field.variables.join(' or ')}` : '',
  }));
  return {
    signature: signatureOf(option, command, style),
    text: option.settings.longDescription || summaryOf(option),
    terms: [...describedChoices(option), ...fields],
    notes: notesOf(option, command).filter((note): note is Entry['notes'][number] => !!note.title),
    examples: examplesOf(option.settings),
  };
}
