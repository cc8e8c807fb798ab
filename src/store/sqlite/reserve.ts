import { randomBytes } from "node:crypto";
import { closeSync, openSync, statfsSync, statSync, truncateSync, writeSync } from "node:fs";
import { dirname } from "node:path";
import { hasCode } from "../../model/errors.js";
import { KIB, MIB } from "../../model/units.js";

export const LARGEST_RESERVE = 64 * MIB;
/** For the log's index, the pid file and the other small files of a start. */
const ROOM_TO_OPEN = 64 * KIB;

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

/**
 * A file beside the store that holds no data, only room on the disk, which no other program can take.
 * Its size is always read from the disk, since a person may delete it. No method throws: a store
 * with less in reserve still works.
 */
export class Reserve {
  readonly #path: string;

  constructor(private readonly file: string) {
    this.#path = `${file}.reserve`;
  }

  get size(): number {
    return sizeOf(this.#path);
  }

  /** Returns false if the disk had no room for all of it. */
  growTo(wanted: number): boolean {
    let size = this.size;
    if (size >= wanted) return true;
    try {
      const descriptor = openSync(this.#path, "a", 0o600);
      try {
        // Zeros would take no room on a file system that compresses.
        while (size < wanted)
          size += writeSync(descriptor, randomBytes(Math.min(MIB, wanted - size)));
      } finally {
        closeSync(descriptor);
      }
      return true;
    } catch (error) {
      return !hasCode(error, "ENOSPC");
    }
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

  makeRoomToOpen(): void {
    const lacking = ROOM_TO_OPEN - spaceAround(this.file).free;
    if (lacking > 0) this.shrinkTo(this.size - lacking);
  }

  /** Closing the store deletes its log. This keeps that room for the next start. */
  refillAfterClose(): void {
    this.growTo(reserveFor(sizeOf(this.file), spaceAround(this.file).total));
  }
}
