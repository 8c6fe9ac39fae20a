import {once} from '../../support/once';

/** Brackets, quotes, patterns and untyped text. */
export const structured = once<typeof import('./index')>(() => require('./index'));
