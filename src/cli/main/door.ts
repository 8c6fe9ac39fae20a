import {once} from '../../support/once';

/** Programs that load commands, wait and act. */
export const acting = once<typeof import('./index')>(() => require('./index'));
