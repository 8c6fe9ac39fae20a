import {once} from '../../support/once';

/** Checks of values that are given as data, not as text. */
export const dataChecks = once<typeof import('./index')>(() => require('./index'));
