// Hearing a signal that has already come, and ending by one.
import {fs, tty} from './builtins';
import {block, type Stream} from './stream';

declare const Deno: {permissions: {querySync(query: {name: 'run'}): {state: string}}} | undefined;

/** The longest wait for a signal that the process has sent to itself. */
const DELIVERED_WITHIN_MS = 1000;

/** Fake timers replace `setTimeout` and `setImmediate`, but leave this alone. */
export const scheduler = (): typeof import('node:timers/promises').scheduler =>
  process.getBuiltinModule('node:timers/promises').scheduler;

/** Resolves once the event loop has looked for input and signals. */
export async function pollOnce(): Promise<void> {
  // The first may end the turn that is under way, which has looked already.
  await scheduler().yield();
  await scheduler().yield();
}

/** A signal that comes while code is running reaches its listeners only later. This resolves after that. */
export async function hearPendingSignals(): Promise<void> {
  // Deno hears signals on another thread. One that does nothing, sent now, comes through behind those that are waiting.
  if (typeof Deno !== 'undefined' && process.platform !== 'win32') {
    await new Promise<void>((resolve) => {
      const done = (): void => (clearTimeout(timer), process.off('SIGURG', done), resolve());
      const timer = setTimeout(done, DELIVERED_WITHIN_MS);
      process.on('SIGURG', done).kill(process.pid, 'SIGURG');
    });
  }
  await pollOnce();
}

/** Bun alone goes on ignoring SIGHUP under `nohup`, and a listener would undo that. */
export function isHangUpIgnored(): boolean {
  if (!process.versions.bun) return false;
  try {
    return /^SigIgn:.*[13579bdf]$/m.test(fs().readFileSync('/proc/self/status', 'utf8'));
  } catch {
    // Only Linux tells, but `nohup` leaves no output on a terminal.
    return ![1, 2].some(tty().isatty);
  }
}

/** The shell shares these with the process. Node puts them back at an exit, but not when a signal ends it. */
function restoreStandardStreams(): void {
  for (const name of ['stdin', 'stdout', 'stderr'] as const) {
    try {
      const stream = process[name] as Stream & NodeJS.ReadStream;
      if (stream.isRaw) stream.setRawMode(false);
      stream._handle?.setBlocking?.(true);
    } catch {
      // The terminal has been closed.
    }
  }
}

function raise(signal: NodeJS.Signals, isForGroup: boolean): void {
  restoreStandardStreams();
  process.removeAllListeners(signal);
  // This brings back Node's own handler of SIGINT, which also undoes what a child has done to the terminal.
  if (!process.versions.bun && !process.versions.deno)
    process.getBuiltinModule('node:vm').runInThisContext('', {breakOnSigint: true});
  const maySignalOthers = typeof Deno === 'undefined' || Deno.permissions.querySync({name: 'run'}).state === 'granted';
  process.kill(isForGroup && maySignalOthers ? 0 : process.pid, signal);
  block(DELIVERED_WITHIN_MS);
}

/**
 * For a listener of `exit`. Unless the program has picked another status, the process dies of the signal at the very end,
 * since only then does bash stop the script that called it.
 * @param isForGroup The calling script has yet to get the signal too.
 */
export function endBySignal(signal: NodeJS.Signals, status: number, isForGroup: boolean): void {
  // Windows has no such ending, and process 1 cannot be ended so. After SIGTERM, only an exit puts the terminal back.
  if (process.platform === 'win32' || process.pid === 1 || (signal === 'SIGTERM' && tty().isatty(0))) return;
  // `exit` calls this after all its listeners, and after packages such as signal-exit, which wrap `emit`.
  const host = process as unknown as {reallyExit(status: number): void};
  const {reallyExit} = host;
  host.reallyExit = (lastStatus) => {
    if (lastStatus === status) raise(signal, isForGroup);
    reallyExit.call(process, lastStatus);
  };
}
