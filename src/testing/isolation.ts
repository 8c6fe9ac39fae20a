// Gives each call its own `console` and `process.exitCode`, also while other calls and the test runner go on.
const {AsyncLocalStorage, createHook} = process.getBuiltinModule('node:async_hooks');

interface Own {
  readonly console: Console;
  exitCode: typeof process.exitCode;
}

const storage = new AsyncLocalStorage<Own>();
const running = new Set<Own>();
let undo: (() => void)[] = [];

/** A timer that a finished call has left behind belongs to no call. */
function currentCall(): Own | undefined {
  const own = storage.getStore();
  return own && running.has(own) ? own : undefined;
}

function redirect(name: string): () => void {
  const methods = console as unknown as Record<string, (...values: unknown[]) => unknown>;
  const original = methods[name];
  const redirected = (...values: unknown[]): unknown => {
    const own = currentCall();
    return own ? Reflect.get(own.console, name)(...values) : original.apply(console, values);
  };
  methods[name] = redirected;
  // A test may have put its own spy there since.
  return () => methods[name] === redirected && (methods[name] = original);
}

/** `process.exitCode` cannot be replaced by a getter, so its value is exchanged around each callback of a call. */
function exchangeExitCodes(): () => void {
  const outside = new Map<number, [Own, Own['exitCode']]>();
  const hook = createHook({
    before(id) {
      const own = currentCall();
      if (!own) return;
      outside.set(id, [own, process.exitCode]);
      process.exitCode = own.exitCode;
    },
    after(id) {
      const [own, exitCode] = outside.get(id) ?? [];
      if (!own) return;
      outside.delete(id);
      own.exitCode = process.exitCode;
      process.exitCode = exitCode;
    },
  }).enable();
  return () => hook.disable();
}

export async function isolated<Result>(own: Own, call: () => Promise<Result>): Promise<Result> {
  if (!running.size) undo = [...Object.keys(own.console).map(redirect), exchangeExitCodes()];
  running.add(own);
  const {exitCode} = process;
  try {
    return await storage.run(own, call);
  } finally {
    running.delete(own);
    // Bun and Deno call no such hooks, so there calls at the same time share the exit code. Bun cannot unset it.
    const hasNoHooks = process.versions.bun || process.versions.deno;
    if (hasNoHooks && process.exitCode !== exitCode) {
      own.exitCode = process.exitCode;
      process.exitCode = exitCode ?? 0;
    }
    if (!running.size) for (const step of undo) step();
  }
}
