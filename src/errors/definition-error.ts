import {hide} from './hide';

/** A mistake in the config that the author of a program wrote. */
export class DefinitionError extends Error {}
hide(DefinitionError.prototype, {name: 'DefinitionError'});
