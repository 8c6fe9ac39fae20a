import {once} from '../../support/once';

/** Words with one dash, other than one declared letter. */
export const shortWords = once<typeof import('./index')>(() => require('./index'));
