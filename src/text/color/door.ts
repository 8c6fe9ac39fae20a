import {once} from '../../support/once';

/** Colours. */
export const colors = once<typeof import('./index')>(() => require('./index'));
