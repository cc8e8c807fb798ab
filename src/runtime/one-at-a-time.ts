/** Runs work in the order it was asked for. Work whose signal aborts while it waits is never started. */
export class OneAtATime {
  #last: Promise<unknown> = Promise.resolve();

  run<Result>(signal: AbortSignal, work: () => Promise<Result>): Promise<Result> {
    const result = this.#last.then(() => {
      signal.throwIfAborted();
      return work();
    });
    this.#last = result.catch(() => {});
    return result;
  }
}
