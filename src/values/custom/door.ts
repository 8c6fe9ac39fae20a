import {once} from '../../support/once';

/** Types in levn's form. */
export const customTypes = once<typeof import('./index')>(() => require('./index'));
