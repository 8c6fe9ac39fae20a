import {once} from '../../support/once';

/** Where in the input a refused value stands. */
export const blame = once<typeof import('./index')>(() => require('./index'));
