import {defineHidden} from './hide';

const markOf = (name: string): symbol => Symbol.for(`optwright.${name}`);

/** Whether the value is an error of the class with this name, from any copy of it. */
export function isBranded(value: unknown, name: string): boolean {
  return (value as Record<symbol, unknown> | undefined)?.[markOf(name)] === true;
}

/**
 * Names an error class, and makes `instanceof` hold across copies of it. A program gets a second copy when its module
 * registry is reset, as under jest, and from each entry point that is bundled apart.
 */
export function brand(errorClass: abstract new (...args: never[]) => Error, name: string): void {
  defineHidden(errorClass.prototype, {name});
  Object.defineProperty(errorClass.prototype, markOf(name), {value: true});
  Object.defineProperty(errorClass, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      return this === errorClass ? isBranded(value, name) : Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}
