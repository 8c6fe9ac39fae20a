import {once} from '../../support/once';

/** Config files and args files. */
export const files = once<typeof import('./index')>(() => require('./index'));
