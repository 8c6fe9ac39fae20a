import {once} from '../../support/once';

/** The answer to a completion script. */
export const completion = once<typeof import('./index')>(() => require('./index'));
