// Where in a structured value its unfinished text ends.
import {isStructure, withoutMaybe} from '../../model/shape';
import type {Structure, Type} from '../../model/type';
import {isQuote} from '../../text/characters';
import {Items} from '../../values/structured/items';

/** What may stand at the end of the text, in one way of reading it. */
export interface Place {
  /** Where the last key or item starts. */
  readonly start: number;
  /** The keys or items beside it. */
  readonly given: readonly string[];
  /** What follows a finished key or item. */
  readonly ending: string;
  /** Set where a key stands. */
  readonly keys?: readonly string[];
  /** Set where a value stands. */
  readonly type?: Type;
  /** The key that the value is for. */
  readonly key?: string;
}

/** The readings of a recursive union multiply with each bracket. */
const MAX_READINGS = 1000;

/**
 * One place for each way to read the text.
 * @param isPair The text is one `key=value`, whose value is all that follows the key.
 * @param givenKeys Those that earlier words have given to the outermost object.
 */
export function placesIn(wholeType: Type, text: string, isPair: boolean, givenKeys: readonly string[]): Place[] {
  const items = new Items(text, wholeType);
  const to = text.length;
  const places: Place[] = [];
  let readings = 0;

  const opensBracket = (at: number): boolean =>
    items.formOf(at, to) === 'unread structure' && !items.isBracketed(at, to);
  const opensQuote = (at: number): boolean => isQuote(text[at]) && !text.includes(text[at], at + 1);
  const textOf = (start: number, end: number): string =>
    items.textOf(start, items.trimEnd(start, end), items.formOf(start, items.trimEnd(start, end)));

  /** @param isWhole Brackets may be left off. */
  function findInValue(type: Type, place: Place, isWhole: boolean): void {
    const {start, ending} = place;
    const first = items.skipSpace(start, to);
    if (readings++ > MAX_READINGS) return;
    const quote = !isWhole && opensQuote(start) ? text[start] : '';
    if (!withoutMaybe(type).every(isStructure))
      places.push({...place, type, start: start + quote.length, ending: quote + ending});
    for (const alternative of type.alternatives.filter(isStructure)) {
      const isObject = alternative.kind === 'fields';
      const given = isObject && !start ? [...givenKeys] : [];
      if (opensBracket(first) && (text[first] === '{') === isObject)
        findInStructure(alternative, first + 1, given, ',');
      else if (isWhole) findInStructure(alternative, start, given, '');
      // An object inside a value needs its brace, so that is offered with each key.
      else if (isObject && start === to)
        places.push({start, given, ending: ':', keys: [...alternative.fields.keys()].map((key) => `{${key}`)});
    }
  }

  /** @param ending In an open bracket it is a comma, after which no shell ends the word. */
  function findInStructure(structure: Structure, from: number, given: string[], ending: string): void {
    const isOnePair = isPair && !from;
    // What ends a key: the sign that the user has used so far, else the usual one.
    let mark = isOnePair ? '=' : ':';
    for (let start = from; ; start++) {
      start = items.skipSpace(start, to);
      let type: Type | undefined, key: string | undefined;
      if (structure.kind === 'fields') {
        const end = items.separator(start, to, true);
        if (end === to) return void places.push({start, given, ending: mark, keys: [...structure.fields.keys()]});
        if ((mark = text[end]) === ',') return;
        key = textOf(start, end);
        type = structure.fields.get(key) ?? structure.rest;
        start = isOnePair ? end + 1 : items.skipSpace(end + 1, to);
      } else {
        type = structure.kind === 'list' ? structure.item : structure.items[given.length];
      }
      if (!type) return;
      const end = isOnePair || opensBracket(start) || opensQuote(start) ? to : items.itemEnd(type, start, to);
      if (end === to)
        return findInValue(type, {start, given: structure.kind === 'list' ? given : [], ending, key}, isOnePair);
      given.push(key ?? textOf(start, end));
      start = end;
    }
  }

  findInValue(wholeType, {start: 0, given: [], ending: ''}, true);
  return places;
}
