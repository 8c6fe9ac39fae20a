import {once} from '../support/once';

/** The sentences of errors and warnings. */
export const wording = once<typeof import('./index')>(() => require('./index'));
