import {once} from '../../support/once';

/** Dates. */
export const dates = once<typeof import('./index')>(() => require('./index'));
