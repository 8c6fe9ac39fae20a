import {once} from '../../support/once';

/** The key `validate`: a pattern, a function or a schema. */
export const validators = once<typeof import('./index')>(() => require('./index'));
