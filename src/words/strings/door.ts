import {once} from '../../support/once';

/** From a string to words. */
export const strings = once<typeof import('./index')>(() => require('./index'));
