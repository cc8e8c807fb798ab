import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";

/** Far longer than the kernel takes to pass bytes over loopback. */
const LOOPBACK_MS = 20;
/** The link reads, connects and writes, and the receiver reads: a turn of the event loop each. */
const QUIET_TURNS = 4;

/**
 * The time up to which every request that a node wrote has reached the receiver, or never will.
 *
 * The link and the receiver share this process's event loop, so a request can wait in a socket for
 * as long as the process is busy, and the time of its arrival proves little. But each turn of the
 * loop reads every socket that has bytes, and accepts at least one waiting connection. So after a
 * few turns with no new connection, nothing that was written before them is still on its way.
 */
export class Watermark {
  time = performance.now();
  #stopped = false;

  /** `connections` counts those that the link and the receiver have accepted. */
  async follow(connections: () => number): Promise<void> {
    while (!this.#stopped) {
      const startedAt = performance.now();
      await sleep(LOOPBACK_MS);
      let quiet = 0;
      while (quiet < QUIET_TURNS) {
        const before = connections();
        await nextTurn();
        quiet = connections() === before ? quiet + 1 : 0;
      }
      this.time = startedAt;
    }
  }

  stop(): void {
    this.#stopped = true;
  }
}
