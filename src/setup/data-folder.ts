import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join, resolve } from "node:path";
import { cannotStart, hasCode, messageOf } from "../model/errors.js";

export const DEFAULT_DATA = "./.hookledger";

type SmallFile = "api-key" | "encryption-key" | "url" | `listen-${string}`;

/** A rename survives a power cut only once its folder is synced, which not every system can do. */
function syncFolder(path: string): void {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    fsyncSync(descriptor);
  } catch (error) {
    if (!["EPERM", "EISDIR", "EINVAL", "ENOTSUP"].some((code) => hasCode(error, code))) throw error;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Where a gateway keeps its store and its keys, and where local commands find them. */
export class DataFolder {
  readonly path: string;

  constructor(path: string) {
    this.path = resolve(path);
  }

  get database(): string {
    return join(this.path, "hookledger.db");
  }

  pathOf(file: SmallFile): string {
    return join(this.path, file);
  }

  create(): void {
    try {
      const made = mkdirSync(this.path, { recursive: true, mode: 0o700 });
      // It holds keys, and is often inside a repository.
      if (made !== undefined) writeFileSync(join(this.path, ".gitignore"), "*\n");
    } catch (error) {
      throw cannotStart(
        `Cannot make the data folder ${this.path}: ${messageOf(error)}. Choose another with --data.`,
      );
    }
  }

  has(file: SmallFile): boolean {
    return existsSync(this.pathOf(file));
  }

  read(file: SmallFile): string | undefined {
    try {
      return readFileSync(this.pathOf(file), "utf8").trim();
    } catch (error) {
      if (hasCode(error, "ENOENT")) return undefined;
      throw cannotStart(`Cannot read ${this.pathOf(file)}: ${messageOf(error)}`);
    }
  }

  /** Whole or not at all, on disk before it returns, and for the owner's eyes only. */
  write(file: SmallFile, text: string): void {
    this.create();
    const draft = `${this.pathOf(file)}.${process.pid}.tmp`;
    try {
      writeFileSync(draft, `${text}\n`, { mode: 0o600, flush: true });
      renameSync(draft, this.pathOf(file));
    } finally {
      rmSync(draft, { force: true });
    }
    syncFolder(this.path);
  }

  /**
   * Tells local commands where the gateway listens. A full disk must not stop a start, so there the
   * old file's own block is used. Returns false if even that fails.
   */
  writeUrl(url: string): boolean {
    const inPlace = (): void => writeFileSync(this.pathOf("url"), `${url}\n`, { mode: 0o600 });
    for (const write of [() => this.write("url", url), inPlace]) {
      try {
        write();
        return true;
      } catch (error) {
        if (!hasCode(error, "ENOSPC")) throw error;
      }
    }
    return false;
  }
}
