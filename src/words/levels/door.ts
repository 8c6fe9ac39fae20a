import {once} from '../../support/once';

/** Default commands, and options that a command has replaced. */
export const levels = once<typeof import('./index')>(() => require('./index'));
