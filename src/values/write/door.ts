import {once} from '../../support/once';

/** From a value back to text. */
export const writing = once<typeof import('./index')>(() => require('./index'));
