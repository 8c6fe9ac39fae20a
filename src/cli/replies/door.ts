import {once} from '../../support/once';

/** All that `run` prints. */
export const replies = once<typeof import('./index')>(() => require('./index'));
