import {once} from '../../support/once';

/** `Duration`, `Path` and the other ready-made types, by name. */
export const readyMade = once<typeof import('./index')>(() => require('./index'));
