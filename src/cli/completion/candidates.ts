// What may stand under the cursor, by the parser's own scanner.
import {visibleCommands} from '../../model/commands';
import {isStopped} from '../../model/problem';
import {rivalsOf} from '../../model/rules';
import {allows, itemTypeOf} from '../../model/shape';
import {isNegatable, type CommandSpec, type OptionSpec} from '../../model/spec';
import type {Steps} from '../../support/steps';
import {dashed, isOneCharacter} from '../../text/phrases';
import {asText} from '../../text/printable';
import {lex} from '../../words/lexer';
import {nextPositional} from '../../words/positionals';
import {awaitsCommand, type Scan} from '../../words/state';
import {scanProgram, type Load} from '../gather';

export interface Candidate {
  readonly text: string;
  readonly description?: string;
}

export interface Offer {
  /** The start of the word, which stays: `--format=` or `a,b,`. Candidates complete the rest. */
  readonly lead: string;
  readonly candidates: readonly Candidate[];
  readonly paths?: 'files' | 'directories';
}

const NO_OFFER: Offer = {lead: '', candidates: []};

function ownCandidates(complete: (prefix: string, values: object) => unknown, prefix: string): Candidate[] {
  try {
    return Array.from(complete(prefix, {}) as Iterable<unknown>, (text) => ({text: asText(text)}));
  } catch {
    // A stack trace would land in the middle of the user's line.
    return [];
  }
}

function valueOffer(option: OptionSpec, before: string, typed: string): Offer {
  const {
    choices,
    settings: {complete},
  } = option;
  const itemType = itemTypeOf(option.type);
  const items = itemType && !option.wordType ? (/^[^]*, */.exec(typed)?.[0] ?? '') : '';
  const lead = before + items;
  if (typeof complete === 'function') return {lead, candidates: ownCandidates(complete, typed.slice(items.length))};
  if (complete) return {lead, candidates: [], paths: complete === 'directory' ? 'directories' : 'files'};
  if (choices) {
    const all = choices.texts.map((text, index) => ({text, description: choices.descriptions?.[index]}));
    return {lead, candidates: all.filter(({text}) => !items.split(/, */).includes(text))};
  }
  const type = itemType ?? option.type;
  const candidates = allows(type, 'Boolean') ? [{text: 'true'}, {text: 'false'}] : [];
  // The shell would have offered files here before the script was installed.
  return {lead, candidates, paths: allows(type, 'String') ? 'files' : undefined};
}

function optionCandidates({command, layer}: Scan): Candidate[] {
  const excluded = new Set([...layer.entries.keys()].flatMap((given) => rivalsOf(given, command.exclusive)));
  const offered = [...command.options, ...command.builtIns].filter(
    (option) => !option.settings.hidden && !excluded.has(option) && option.name !== 'NUM',
  );
  return offered.flatMap((option) => {
    const {description} = option.settings;
    const negatable = isNegatable(option)
      ? option.names.filter((name) => !isOneCharacter(name) && !name.startsWith('no-'))
      : [];
    return [...option.names.map(dashed), ...negatable.map((name) => `--no-${name}`)].map((text) => ({
      text,
      description,
    }));
  });
}

function wordOffer(scan: Scan, typed: string): Offer {
  const {command} = scan;
  const visible = awaitsCommand(scan) && !scan.optionsEnded ? visibleCommands(command) : [];
  // An alias is offered only where it is what the user has begun to type.
  const commands = visible.map(({names, definition}) => ({
    text: names.find((name) => name.startsWith(typed)) ?? names[0],
    description: definition.description,
  }));
  const positional = nextPositional(scan);
  const offer = positional ? valueOffer(positional, '', typed) : NO_OFFER;
  const takesAnyWord = !command.positionals && !awaitsCommand(scan) && !scan.uncertain;
  return {...offer, candidates: [...commands, ...offer.candidates], paths: takesAnyWord ? 'files' : offer.paths};
}

function offerFor(scan: Scan, typed: string): Offer {
  const {pending, command} = scan;
  if (scan.optionsEnded || !typed.startsWith('-'))
    return pending ? valueOffer(pending, '', typed) : wordOffer(scan, typed);
  const token = lex(typed);
  if (token?.value === undefined)
    return pending && pending.takes !== 'words'
      ? valueOffer(pending, '', typed)
      : {lead: '', candidates: optionCandidates(scan)};
  const option = command.byName.get(token.dashes === 2 ? token.name : [...token.name].at(-1)!);
  return option ? valueOffer(option, typed.slice(0, typed.length - token.value.length), token.value) : NO_OFFER;
}

/** @param words Those after the program's name, up to and with the one under the cursor. */
export function* complete(root: CommandSpec, words: readonly string[], load?: Load): Steps<Offer> {
  const typed = words.at(-1)!;
  const scan = yield* scanProgram(root, words.slice(0, -1), undefined, load);
  if (isStopped(scan)) return NO_OFFER;
  const namesArgFile = root.config.argFiles && typed.startsWith('@') && !scan.pending && !scan.optionsEnded;
  const offer: Offer = namesArgFile ? {lead: '@', candidates: [], paths: 'files'} : offerFor(scan, typed);
  // The reply has one candidate a line, so one with a control character in it cannot be sent.
  const fits = ({text}: Candidate): boolean => (offer.lead + text).startsWith(typed) && !/[\0-\x1f\x7f]/.test(text);
  return {...offer, candidates: offer.candidates.filter(fits)};
}
