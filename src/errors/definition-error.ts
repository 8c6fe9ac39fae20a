import {brand} from './brand';

/** A mistake in the config that the author of a program wrote. */
export class DefinitionError extends Error {}
brand(DefinitionError, 'DefinitionError');
