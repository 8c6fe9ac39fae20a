// Ctrl-C and its like, for an action that reads `context.signal`.

/** A shell reports a process that a signal has ended as 128 and the signal's number. */
const STATUS_BY_SIGNAL = {SIGINT: 130, SIGTERM: 143};

export class Interruption {
  private readonly controller = new AbortController();
  readonly signal = this.controller.signal;
  status: number | undefined;

  constructor() {
    for (const name of Object.keys(STATUS_BY_SIGNAL)) process.on(name, this.abort);
  }

  private readonly abort = (name: keyof typeof STATUS_BY_SIGNAL): void => {
    this.status = STATUS_BY_SIGNAL[name];
    this.stop();
    this.controller.abort();
  };

  stop(): void {
    for (const name of Object.keys(STATUS_BY_SIGNAL)) process.off(name, this.abort);
  }
}
