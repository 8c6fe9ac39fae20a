// The library's listeners on the process and its streams, kept apart from the program's own.

type Emitter = NodeJS.EventEmitter;
type Listener = (...facts: never[]) => void;
type Shared = ((...facts: unknown[]) => void) & {[MEMBERS]: Set<Listener>};

const MEMBERS = Symbol.for('optwright.listeners');

export const isOwnListener = (listener: object): listener is Shared => MEMBERS in listener;

const sharedListener = (emitter: Emitter, event: string): Shared | undefined =>
  emitter.listeners(event).find(isOwnListener);

/**
 * All calls of `main` share one real listener for an event, as Node warns of more than ten. Gives what takes it out again.
 * @param place `prependListener` hears the event before a `once` of the program's has gone.
 */
export function listen(emitter: Emitter, event: string, listener: Listener, place?: 'prependListener'): () => void {
  const known = sharedListener(emitter, event);
  const members = known?.[MEMBERS] ?? new Set();
  const callAll = (...facts: unknown[]): void => [...members].forEach((each) => Reflect.apply(each, emitter, facts));
  if (!known) emitter[place ?? 'on'](event, Object.assign(callAll, {[MEMBERS]: members}));
  members.add(listener);
  return () => {
    if (members.delete(listener) && !members.size) emitter.off(event, known ?? callAll);
  };
}

export const ownListenerCount = (emitter: Emitter, event: string): number =>
  sharedListener(emitter, event)?.[MEMBERS].size ?? 0;

export const programListens = (emitter: Emitter, event: string): boolean =>
  !emitter.listeners(event).every(isOwnListener);
