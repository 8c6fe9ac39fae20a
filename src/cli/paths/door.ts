import {once} from '../../support/once';

/** Values of the path types. */
export const paths = once<typeof import('./index')>(() => require('./index'));
