/** Loaded into `serve` with --expose-gc: on SIGUSR2 it prints the bytes that are still in use. */
import { setImmediate } from "node:timers/promises";

process.on("SIGUSR2", async () => {
  globalThis.gc();
  await setImmediate();
  // Buffers are freed in the background, which the next collection waits for.
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  process.stderr.write(`in use: ${heapUsed + arrayBuffers}\n`);
});
