import fc from 'fast-check';

/** Runs a property from a fixed seed. PROPERTY_SEED and PROPERTY_SCALE search further. */
export function holds(runs, ...arbitrariesThenPredicate) {
  const seed = Number(process.env.PROPERTY_SEED ?? 20261220);
  const numRuns = runs * Number(process.env.PROPERTY_SCALE ?? 1);
  const predicate = arbitrariesThenPredicate.pop();
  const property = fc.property(...arbitrariesThenPredicate, (...values) => void predicate(...values));
  fc.assert(property, {seed, numRuns, includeErrorInReport: true});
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
