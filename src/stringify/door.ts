import {once} from '../support/once';

/** From a result back to words. */
export const stringifying = once<typeof import('./index')>(() => require('./index'));
