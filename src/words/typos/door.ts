import {once} from '../../support/once';

/** What a mistyped option may have meant. */
export const typos = once<typeof import('./index')>(() => require('./index'));
