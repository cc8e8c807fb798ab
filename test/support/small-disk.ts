import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, realpathSync, rmSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { scratchFolder } from "./folder.js";

const SOURCE = fileURLToPath(new URL("small-disk.c", import.meta.url));
const BLOCK = 4096;

export const canMakeSmallDisk =
  process.platform === "linux" && spawnSync("cc", ["--version"]).status === 0;

/**
 * A folder that acts as a disk of `size` bytes for a process that is given `env`. Mounting a real one
 * takes privileges that a test does not have.
 */
export function smallDisk(size) {
  const path = realpathSync(scratchFolder());
  const library = join(scratchFolder(), "small-disk.so");
  execFileSync("cc", ["-shared", "-fPIC", "-O1", "-o", library, SOURCE]);
  const other = join(path, "another-program");
  const sizeOf = (name) => statSync(join(path, name), { throwIfNoEntry: false })?.size ?? 0;
  const free = () =>
    readdirSync(path).reduce((left, name) => left - Math.ceil(sizeOf(name) / BLOCK) * BLOCK, size);
  return {
    path,
    env: { LD_PRELOAD: library, SMALL_DISK: path, SMALL_DISK_BYTES: String(size) },
    sizeOf,
    free,
    /** Another program takes all that is free but `leave`. Its file is a hole, and costs no real space. */
    fill(leave = 0) {
      writeFileSync(other, "", { flag: "a" });
      truncateSync(other, sizeOf("another-program") + Math.max(0, free() - leave));
    },
    unfill: () => rmSync(other),
  };
}
