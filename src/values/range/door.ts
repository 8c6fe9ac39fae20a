import {once} from '../../support/once';

/** The keys `min` and `max`. */
export const ranges = once<typeof import('./index')>(() => require('./index'));
