import {once} from '../../support/once';

/** Objects of values: as the input, or as a config layer. */
export const objects = once<typeof import('./index')>(() => require('./index'));
