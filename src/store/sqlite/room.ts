/**
 * Keeps a store usable on a full disk.
 *
 * Every write, a delete too, needs room in the log. The log can be used again only after a checkpoint,
 * which needs room in the store's file for the pages that the log has added: the *debt*. A store that
 * can neither lengthen its log nor pay its debt cannot even prune. So:
 *
 * - The reserve file covers the debt at each commit, and a checkpoint can always be made.
 * - A write that finds the disk full gets a checkpoint, and then the reserve, a slice at a time. Room that
 *   moves into the log is not lost: the log keeps its length, and so counts as part of the reserve.
 * - A transaction is judged just before its commit, when the pages that it takes are known. Its
 *   `Priority` says how much of the reserve it must leave.
 * - Pruning leaves the file as long as it was, so its unused pages count as room for events.
 */

import { storeUnavailable } from "../../model/errors.js";
import { KIB, MIB, SECOND } from "../../model/units.js";
import type { DiskRoom } from "../store.js";
import { LOG_LIMITS, type Writer } from "./connection.js";
import type { Priority } from "./priority.js";
import {
  isDiskFull,
  LARGEST_RESERVE,
  largestReserveOn,
  type Reserve,
  reserveFor,
  sizeOf,
  spaceAround,
} from "./reserve.js";

/** Left free by events and by the reserve, for the data folder's small files. */
const SLACK = 256 * KIB;
/** Once refused, work waits for this much room, so that small writes do not trickle into a full store. */
const ROOM_TO_RESUME = { events: 512 * KIB, others: 128 * KIB };
const MUST_LEAVE = { delivery: 1 / 2, result: 1 / 4 };
const SLICES = 16;
/** Events wait while the reserve is written. */
const REFILL_STEP = 8 * MIB;
const TEND_EVERY_MS = SECOND;

/** All in bytes. */
interface Measure {
  free: number;
  total: number;
  /** The store, with the pages that are only in the log so far. */
  size: number;
  unused: number;
  debt: number;
  log: number;
  reserve: number;
  wanted: number;
}

/** The reserve could not be made to cover a transaction's debt. */
class UncoveredDebt extends Error {
  readonly code = "SQLITE_FULL";
}

/** Negative once the reserve has been drawn on. */
function roomForEvents({ free, unused, debt, log, reserve, wanted }: Measure): number {
  const shortfall = Math.max(0, wanted - reserve - log);
  const surplus = Math.max(0, reserve - wanted);
  return free + unused + surplus - debt - shortfall - SLACK;
}

/** Negative once work of this priority has used its part of the reserve. */
function roomFor(priority: Priority, now: Measure): number {
  if (priority === "intake") return roomForEvents(now);
  if (priority === "upkeep") return Infinity;
  const { free, unused, debt, log, reserve, wanted } = now;
  const growth = free + reserve + log - debt - wanted * MUST_LEAVE[priority];
  return unused > 0 ? unused + Math.max(0, growth) : growth;
}

export function noRoomFor(priority: Priority): Error {
  const kept = priority === "intake" ? "" : ", and the rest of the reserve is kept for pruning";
  return storeUnavailable(
    `its disk is full${kept}. Free some space, or restart with a shorter --retention.`,
  );
}

export class Room {
  readonly #reserve: Reserve;
  readonly #pageSize: number;
  /** The store's size when it was last known to be covered by the reserve. */
  #coveredSize = 0;
  /** The debt that the transaction last judged would leave. */
  #nextDebt = 0;
  /**
   * On a roomy disk, commits go unmeasured until the store has this size, or for a second. That
   * keeps four system calls off the way of an ordinary event.
   */
  #unmeasuredUpTo = 0;
  /** A restart must not resume what the store had stopped. */
  readonly #refused = new Set<Priority>(["intake", "delivery"]);
  /** The disk refused a write that its own figures had room for, as btrfs can. */
  #hasLessThanItSays = false;
  #tendAt = 0;

  constructor(
    private readonly file: string,
    private readonly connection: Writer,
  ) {
    this.#reserve = connection.reserve;
    this.#pageSize = this.#pragma("page_size");
    // On a small disk the log is kept short, so that the reserve covers its debt.
    const largest = largestReserveOn(spaceAround(file).total);
    const pages = Math.min(LOG_LIMITS.pages, Math.ceil(largest / 2 / this.#pageSize));
    connection.database.pragma(`wal_autocheckpoint = ${pages}`);
    connection.database.pragma(`journal_size_limit = ${Math.min(LOG_LIMITS.bytes, largest)}`);
  }

  /** Whether such work is refused untried. It measures the disk only while the answer is yes. */
  refuses(priority: Priority): boolean {
    if (!this.#refused.has(priority)) return false;
    const needed = priority === "intake" ? ROOM_TO_RESUME.events : ROOM_TO_RESUME.others;
    const isOver = roomFor(priority, this.#measure()) >= needed;
    if (isOver) this.#refused.delete(priority);
    return !isOver;
  }

  /** Null if the file system gives no figures. */
  read(): DiskRoom | null {
    const now = this.#measure();
    if (now.total === Infinity) return null;
    return {
      room: this.refuses("intake") ? 0 : Math.max(0, roomForEvents(now)),
      used: now.size - now.unused,
      diskSize: now.total,
      reserve: Math.min(now.wanted, now.reserve + now.log),
    };
  }

  /** Call it inside a transaction whose writes are done. It throws if that must not commit. */
  admit(priority: Priority): void {
    const size = this.#storeSize();
    if (size <= this.#unmeasuredUpTo) return;
    if (size <= this.#coveredSize && priority !== "intake") return;
    const now = this.#measure();
    // A claim takes no pages, so it is the results that show when claims must stop.
    if (roomFor("delivery", now) < 0) this.#refused.add("delivery");
    if (roomFor(priority, now) < 0) {
      this.#refused.add(priority);
      throw noRoomFor(priority);
    }
    this.#cover(now);
  }

  /** Runs a transaction, and again for as long as more room can be made for it. */
  async provideFor<Result>(priority: Priority, transact: () => Promise<Result>): Promise<Result> {
    let isLogReusable: boolean | undefined;
    let wasLogCut = false;
    this.#nextDebt = 0;
    for (;;) {
      try {
        return await transact();
      } catch (error) {
        if (!isDiskFull(error)) throw error;
        if (isLogReusable === undefined) {
          isLogReusable = this.#checkpoint("restart");
        } else if (error instanceof UncoveredDebt) {
          // The log may hold the room that the reserve lacks.
          if (wasLogCut || !this.#checkpoint("truncate")) throw error;
          wasLogCut = true;
        } else {
          // While a reader such as a backup holds the log, what events add to it is not used again.
          const mayDraw = isLogReusable || priority !== "intake";
          if (!mayDraw || !this.#lengthenLog()) throw error;
        }
      }
    }
  }

  /** Call it between transactions. It brings the reserve to its size, as far as there is room. */
  tend(): void {
    if (performance.now() < this.#tendAt) return;
    this.#tendAt = performance.now() + TEND_EVERY_MS;
    this.#hasLessThanItSays = false;
    this.#unmeasuredUpTo = 0;
    const { free, debt, reserve, wanted } = this.#measure();
    if (this.#reserve.shrinkTo(Math.max(wanted, debt))) return;
    const more = Math.min(wanted - reserve, free - debt - SLACK, REFILL_STEP);
    if (more <= 0) return;
    this.#hasLessThanItSays = !this.#reserve.growTo(reserve + more);
    if (this.#reserve.size === reserve + REFILL_STEP) this.#tendAt = 0;
  }

  /** Call it after a rollback, since the size that `admit` accepted may not have been committed. */
  forgetTransaction(): void {
    this.#unmeasuredUpTo = 0;
    this.#coveredSize = Math.min(this.#coveredSize, this.#storeSize());
  }

  #cover({ size, debt, free, reserve, wanted }: Measure): void {
    this.#nextDebt = debt;
    // A migration, or the log behind a backup, can owe gigabytes. A roomy disk is spared writing them twice.
    const isRoomy = free > 2 * debt + LARGEST_RESERVE;
    if (debt > reserve && !isRoomy) {
      if (debt - reserve <= free) this.#reserve.growTo(debt);
      if (this.#reserve.size < debt) throw new UncoveredDebt("database or disk is full");
    }
    this.#coveredSize = size;
    if (isRoomy) this.#unmeasuredUpTo = size + Math.min(wanted / SLICES, reserve - debt);
    if (reserve < wanted && !this.#hasLessThanItSays) this.#tendAt = 0;
  }

  #lengthenLog(): boolean {
    const { database } = this.connection;
    database.exec("begin immediate");
    try {
      const { reserve, wanted, debt } = this.#measure();
      const slice = Math.ceil(wanted / SLICES);
      // The last slice stays for the next start, since a clean stop deletes the log.
      return this.#reserve.moveToLog(Math.max(reserve - slice, slice, debt, this.#nextDebt));
    } finally {
      database.exec("rollback");
    }
  }

  /** Pays the debt, from the reserve if need be. Returns false if a reader still needs the log. */
  #checkpoint(mode: "restart" | "truncate"): boolean {
    const { database } = this.connection;
    const usual = database.pragma("busy_timeout", { simple: true });
    // Every other write waits while this waits for a reader.
    database.pragma("busy_timeout = 100");
    try {
      for (;;) {
        try {
          return database.pragma(`wal_checkpoint(${mode})`, { simple: true }) === 0;
        } catch (error) {
          if (!isDiskFull(error) || !this.#payDebt()) throw error;
        }
      }
    } finally {
      database.pragma(`busy_timeout = ${usual}`);
    }
  }

  #payDebt(): boolean {
    const { reserve, debt, wanted } = this.#measure();
    if (debt > 0) return this.#reserve.moveToStore(Math.max(0, reserve - debt));
    // A file system that copies on write needs room even to overwrite.
    return this.#reserve.shrinkTo(reserve - Math.ceil(wanted / SLICES));
  }

  #measure(): Measure {
    const { free, total } = spaceAround(this.file);
    const size = this.#storeSize();
    return {
      free: this.#hasLessThanItSays ? 0 : free,
      total,
      size,
      unused: this.#pragma("freelist_count") * this.#pageSize,
      debt: Math.max(0, size - sizeOf(this.file)),
      log: sizeOf(`${this.file}-wal`),
      reserve: this.#reserve.size,
      wanted: reserveFor(size, total),
    };
  }

  #storeSize(): number {
    return this.#pragma("page_count") * this.#pageSize;
  }

  #pragma(name: "page_size" | "page_count" | "freelist_count"): number {
    return this.connection.prepare(`pragma ${name}`).pluck().get() as number;
  }
}
