import fc from 'fast-check';

export const seed = Number(process.env.PROPERTY_SEED ?? 20261220);
export const scale = Number(process.env.PROPERTY_SCALE ?? 1);

const settingsFor = (runs) => ({seed, numRuns: runs * scale, includeErrorInReport: true});

/** Runs a property from a fixed seed. PROPERTY_SEED and PROPERTY_SCALE search further. */
export function holds(runs, ...arbitrariesThenPredicate) {
  const predicate = arbitrariesThenPredicate.pop();
  const property = fc.property(...arbitrariesThenPredicate, (...values) => void predicate(...values));
  fc.assert(property, settingsFor(runs));
}

export function holdsAsync(runs, ...arbitrariesThenPredicate) {
  return fc.assert(fc.asyncProperty(...arbitrariesThenPredicate), settingsFor(runs));
}

/** A record in which every key may be missing. */
export const someOf = (model) => fc.record(model, {requiredKeys: [], noNullPrototype: true});

/** Mostly `undefined`. */
export const rarely = (arbitrary, oneIn = 5) =>
  fc.oneof({arbitrary: fc.constant(undefined), weight: oneIn - 1}, {arbitrary, weight: 1});

export function withoutUndefined(object) {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));
}

export function outcome(action) {
  try {
    return {value: action()};
  } catch (error) {
    return {error: error.message};
  }
}
