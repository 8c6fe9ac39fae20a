import {framesFromAuthor} from './author-frames';
import {brand} from './brand';

/** A mistake in the config that the author of a program wrote. Its stack starts at the author's line. */
export class DefinitionError extends Error {
  constructor(message?: string, options?: {cause?: unknown}) {
    super(message, options);
    const limit = Error.stackTraceLimit;
    // The library's own frames alone may pass the limit. `Reflect` does not throw where `Error` is frozen.
    Reflect.set(Error, 'stackTraceLimit', limit && Infinity);
    const {stack} = new Error();
    Reflect.set(Error, 'stackTraceLimit', limit);
    const frames = framesFromAuthor(stack, limit);
    if (frames.length) this.stack = [String(this), ...frames].join('\n');
  }
}
brand(DefinitionError, 'DefinitionError');
