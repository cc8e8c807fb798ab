/**
 * The system's name look-up, which reads the hosts file and the search domains. Node runs only two
 * at once in a process, and cannot cancel one, so two slow names would hold up every other, the
 * database's included. Hookledger therefore uses at most one of the two, and sends the rest to a
 * process with many threads, which it starts only once a look-up has been slow.
 */

import { lookup } from "node:dns/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { LookupProcess } from "./lookup-process.js";

/** A look-up that has taken this long is not worth waiting behind. */
const SLOW_MS = 100;

async function inThisProcess(hostname: string): Promise<string[]> {
  const found = await lookup(hostname, { all: true });
  return found.map(({ address }) => address);
}

/** Attempts for one name share a look-up, so that a slow name takes one thread however many wait. */
const pending = new Map<string, Promise<string[]>>();
const elsewhere = new LookupProcess();
let running: { ended: Promise<unknown>; slowAt: number } | undefined;

async function resolve(hostname: string): Promise<string[]> {
  while (running !== undefined) {
    const patienceMs = running.slowAt - performance.now();
    // Where no process can be started, waiting is better than failing.
    if (patienceMs <= 0) return (await elsewhere.lookup(hostname)) ?? inThisProcess(hostname);
    await Promise.race([running.ended, sleep(patienceMs, undefined, { ref: false })]);
  }
  const result = inThisProcess(hostname);
  const release = (): void => {
    running = undefined;
  };
  running = { ended: result.then(release, release), slowAt: performance.now() + SLOW_MS };
  return result;
}

export function systemLookup(hostname: string): Promise<string[]> {
  const result = pending.get(hostname) ?? resolve(hostname).finally(() => pending.delete(hostname));
  pending.set(hostname, result);
  return result;
}
