/** The process that runs transforms. A thread would not do: one huge allocation aborts them all. */
import { Worker } from "node:worker_threads";
import { evaluate, type Task } from "./evaluate.js";

// A signal to the whole group must let the gateway finish what is in flight.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => {});

// Ends this process if the gateway is killed while a regular expression has the main thread stuck.
const watchdog = `setInterval(() => process.ppid === ${process.ppid} || process.kill(process.pid, "SIGKILL"), 1000)`;
new Worker(watchdog, { eval: true }).unref();

process.on("message", async (task: Task) => process.send?.(await evaluate(task)));
process.send?.("ready");
