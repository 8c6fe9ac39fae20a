import {defineHidden} from './hide';

/**
 * Names an error class, and makes `instanceof` hold across copies of it. A program gets a second copy when its module
 * registry is reset, as under jest, and from each entry point that is bundled apart.
 */
export function brand(errorClass: abstract new (...args: never[]) => Error, name: string): void {
  const mark = Symbol.for(`optwright.${name}`);
  defineHidden(errorClass.prototype, {name});
  Object.defineProperty(errorClass.prototype, mark, {value: true});
  Object.defineProperty(errorClass, Symbol.hasInstance, {
    value(this: unknown, value: Record<symbol, unknown> | undefined): boolean {
      return this === errorClass ? value?.[mark] === true : Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}
