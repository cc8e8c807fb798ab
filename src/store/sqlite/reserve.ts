import { randomBytes } from "node:crypto";
import { appendFileSync, closeSync, openSync, statfsSync, statSync, truncateSync } from "node:fs";
import { dirname } from "node:path";
import { errorCode, hasCode } from "../../model/errors.js";
import { KIB, MIB } from "../../model/units.js";

export const LARGEST_RESERVE = 64 * MIB;
const ROOM_TO_OPEN = 64 * KIB;
const PIECE = 256 * KIB;

export function isDiskFull(error: unknown): boolean {
  return ["SQLITE_FULL", "SQLITE_IOERR_SHMSIZE"].includes(errorCode(error));
}

export function sizeOf(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.size ?? 0;
}

/** In bytes. A file system that gives no figures counts as endless. */
export function spaceAround(file: string): { free: number; total: number } {
  try {
    const { bavail, blocks, bsize } = statfsSync(dirname(file));
    if (blocks > 0) return { free: bavail * bsize, total: blocks * bsize };
  } catch {
    // A disk that is really failing is reported by the write that follows.
  }
  return { free: Infinity, total: Infinity };
}

export function largestReserveOn(diskSize: number): number {
  return Math.min(LARGEST_RESERVE, Math.floor(diskSize / 8));
}

/**
 * No transaction logs more than the store's own size, so a small store needs only a small reserve.
 * It grows by whole mebibytes, so that few commits are followed by a write to it.
 */
export function reserveFor(storeSize: number, diskSize: number): number {
  return Math.min(largestReserveOn(diskSize), MIB * (1 + Math.floor((2 * storeSize) / MIB)));
}

/** Zeros would take no room on a file system that compresses. */
function filler(size: number): Buffer {
  return randomBytes(size);
}

/** Returns the error, if there is one. */
function append(to: string | number, bytes: Buffer): unknown {
  try {
    appendFileSync(to, bytes, { mode: 0o600 });
    return undefined;
  } catch (error) {
    return error;
  }
}

/**
 * A file beside the store that holds no data, only room on the disk, which no other program can take.
 * Its size is always read from the disk, since a person may delete it. A failure to resize it is no
 * error: a store with less in reserve still works.
 */
export class Reserve {
  readonly #path: string;
  /**
   * Closing any descriptor of the store's file drops all of this process's locks on it, so this one stays
   * open for as long as the store does. SQLite keeps no lock on the log's file.
   */
  #storeDescriptor: number | undefined;

  constructor(private readonly file: string) {
    this.#path = `${file}.reserve`;
  }

  get size(): number {
    return sizeOf(this.#path);
  }

  /** Returns false if the disk had no room for all of it. */
  growTo(wanted: number): boolean {
    for (let lacking = wanted - this.size; lacking > 0; lacking -= PIECE) {
      const error = append(this.#path, filler(Math.min(PIECE, lacking)));
      if (error !== undefined) return !hasCode(error, "ENOSPC");
    }
    return true;
  }

  /**
   * Shrinks to `rest`, and lengthens the log by as much. SQLite ignores what follows the log's last valid
   * frame. The caller must hold the write lock. Returns whether anything was moved.
   */
  moveToLog(rest: number): boolean {
    return this.#move(rest, `${this.file}-wal`);
  }

  /**
   * Shrinks to `rest`, and lengthens the store's file by as much. The pages past its end are read from
   * the log until a checkpoint has written them, so the filler is never read.
   */
  moveToStore(rest: number): boolean {
    this.#storeDescriptor ??= openSync(this.file, "a");
    return this.#move(rest, this.#storeDescriptor);
  }

  /** Returns whether it gave anything back to the disk. */
  shrinkTo(wanted: number): boolean {
    const size = Math.max(0, wanted);
    if (this.size <= size) return false;
    try {
      truncateSync(this.#path, size);
      return true;
    } catch {
      return false;
    }
  }

  /**
   * Opening the store makes the index of its log anew, which takes room. It is tried again with more
   * each time, since another program may take what was released first.
   */
  provideForOpening<Opened>(open: () => Opened): Opened {
    for (let slice = ROOM_TO_OPEN; ; slice *= 2) {
      try {
        return open();
      } catch (error) {
        if (!isDiskFull(error) || !this.shrinkTo(this.size - slice)) throw error;
      }
    }
  }

  /** Call it once the store is closed. That deletes the log, whose room is kept for the next start. */
  close(): void {
    this.growTo(reserveFor(sizeOf(this.file), spaceAround(this.file).total));
    if (this.#storeDescriptor !== undefined) closeSync(this.#storeDescriptor);
    this.#storeDescriptor = undefined;
  }

  /**
   * Room that was merely released would lie free for a whole transaction or checkpoint, and a program
   * that is filling the disk would take it. This way one piece lies free, between two system calls.
   */
  #move(rest: number, to: string | number): boolean {
    const before = this.size;
    for (let size = before; size > rest; size -= PIECE) {
      const bytes = filler(Math.min(PIECE, size - rest));
      if (!this.shrinkTo(size - bytes.length)) break;
      append(to, bytes);
    }
    return this.size < before;
  }
}
