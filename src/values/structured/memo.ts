import type {Type} from '../../model/type';

/** Results within one walk over a recursive type, whose alternatives would otherwise redo each other's work at every level. */
export class Memo {
  private readonly results = new Map<Type, Map<unknown, unknown>>();

  get(type: Type, key: unknown, compute: () => unknown): unknown {
    let known = this.results.get(type);
    if (!known) this.results.set(type, (known = new Map()));
    if (!known.has(key)) known.set(key, compute());
    return known.get(key);
  }
}
