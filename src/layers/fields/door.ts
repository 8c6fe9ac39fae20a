import {once} from '../../support/once';

/** Objects that are given in parts, as by `--db.host`. */
export const fields = once<typeof import('./index')>(() => require('./index'));
