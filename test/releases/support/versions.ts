export const isBefore = (one, other) => one.localeCompare(other, 'en', {numeric: true}) < 0;

/** Of a table with rows under the version that added them, those that a release had. */
export const rowsOf = (table, version) =>
  Object.entries(table).flatMap(([since, rows]) => (isBefore(version, since) ? [] : Object.entries(rows)));
