// The library's listeners on the process and its streams, kept apart from the program's own.

type Emitter = NodeJS.EventEmitter;
type Listener = (...facts: never[]) => void;
type Shared = ((...facts: never[]) => void) & {[MEMBERS]: Set<Listener>};

const MEMBERS = Symbol.for('optwright.listeners');

export const isOwnListener = (listener: object): listener is Shared => MEMBERS in listener;

const sharedListener = (emitter: Emitter, event: string): Shared | undefined =>
  emitter.listeners(event).find(isOwnListener);

/**
 * All calls of `main` share one real listener for an event, as Node warns of more than ten.
 * @param place `prependListener` hears the event before a `once` of the program's has gone.
 */
export function listen(
  emitter: Emitter,
  event: string,
  listener: Listener,
  place: 'on' | 'prependListener' = 'on',
): void {
  const shared = sharedListener(emitter, event);
  if (shared) return void shared[MEMBERS].add(listener);
  const members = new Set([listener]);
  const callAll = (...facts: unknown[]): void => [...members].forEach((each) => Reflect.apply(each, emitter, facts));
  emitter[place](event, Object.assign(callAll, {[MEMBERS]: members}));
}

export function stopListening(emitter: Emitter, event: string, listener: Listener): void {
  const shared = sharedListener(emitter, event);
  if (shared?.[MEMBERS].delete(listener) && !shared[MEMBERS].size) emitter.off(event, shared as () => void);
}

export const ownListenerCount = (emitter: Emitter, event: string): number =>
  sharedListener(emitter, event)?.[MEMBERS].size ?? 0;

export const programListens = (emitter: Emitter, event: string): boolean =>
  !emitter.listeners(event).every(isOwnListener);
