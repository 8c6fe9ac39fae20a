import {once} from '../../support/once';

/** The layers below the input. */
export const merging = once<typeof import('./index')>(() => require('./index'));
