import {once} from '../support/once';

/** The help. */
export const help = once<typeof import('./index')>(() => require('./index'));
