// Seeded choices. Each part of a case depends on the parts before it, which is shorter to say so than with fast-check.
import {seed} from '../../support/property';

let state;

/** Starts a series of its own, so that a test gives the same cases whichever tests ran before it. */
export function startSeries(name) {
  state = [...name].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) >>> 0, seed >>> 0);
}

function fraction() {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return state / 2 ** 32;
}

export const upTo = (most) => Math.floor(fraction() * (most + 1));
export const oneIn = (count) => upTo(count - 1) === 0;
export const pick = (items) => items[upTo(items.length - 1)];
export const several = (most, make) => Array.from({length: upTo(most)}, make);

export function shuffled(items) {
  const rest = [...items];
  return items.map(() => rest.splice(upTo(rest.length - 1), 1)[0]);
}

export const someOf = (items, most = items.length) => shuffled(items).slice(0, upTo(most));
