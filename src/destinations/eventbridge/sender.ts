import { setMaxListeners } from "node:events";
import type { AttemptResult } from "../../model/records/attempt.js";
import { WITHDRAWN } from "../../model/records/attempt.js";
import { ConnectFailure } from "../../net/hints.js";
import type { HttpTransport } from "../../net/http.js";
import type { Sender, SendRequest } from "../kind.js";
import { type Bus, importSdk, openBus, type Sdk } from "./client.js";
import { type Entry, inBatches, toEntry } from "./entry.js";
import { callResult, entryResult, mayBeOneEntry } from "./results.js";
import type { EventBridgeSettings } from "./settings.js";

interface Waiting {
  request: SendRequest;
  entry: Entry;
  resolve(result: AttemptResult): void;
}

/** Rejects with the signal's reason, also where the work cannot itself be stopped. */
function until<Value>(signal: AbortSignal, work: Promise<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    work.then(resolve, reject);
    if (signal.aborted) reject(signal.reason);
    else signal.addEventListener("abort", () => reject(signal.reason), { once: true });
  });
}

async function put(
  bus: Bus,
  batch: Waiting[],
  secrets: string[],
  signal: AbortSignal,
): Promise<void> {
  try {
    const entries = batch.map(({ entry }) => entry);
    const results = await until(signal, bus.put(entries, signal));
    // Results go by position, so a list of another length says nothing of any entry.
    const matched = results.length === batch.length ? results : [];
    for (const [index, { resolve }] of batch.entries())
      resolve(entryResult(matched[index], secrets));
  } catch (error) {
    if (batch.length > 1 && mayBeOneEntry(error)) {
      await Promise.all(batch.map((one) => put(bus, [one], secrets, signal)));
    } else for (const { resolve } of batch) resolve(callResult(error, secrets));
  }
}

async function send(opening: Promise<Bus>, batch: Waiting[], timeoutMs: number): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  // Each entry that is sent again alone listens too. On Node 20, a limit of 0 makes fetch throw.
  setMaxListeners(Infinity, signal);
  const timer = setTimeout(() => {
    const hint = `EventBridge did not respond within ${timeoutMs} ms, and may still have taken the event. Check the network and the credentials' source, or raise the timeout.`;
    controller.abort(new ConnectFailure("timeout", hint));
  }, timeoutMs);
  const stops = new Set(batch.flatMap(({ request }) => request.signal ?? []));
  const stop = (): void => controller.abort([...stops].find((one) => one.aborted)?.reason);
  for (const one of stops) one.addEventListener("abort", stop);
  if ([...stops].some((one) => one.aborted)) stop();
  try {
    const bus = await until(signal, opening);
    const secrets = await until(signal, bus.signIn());
    const wanted: Waiting[] = [];
    for (const one of batch) {
      if (one.request.beforeSend()) wanted.push(one);
      else one.resolve(WITHDRAWN);
    }
    if (wanted.length > 0) await put(bus, wanted, secrets, signal);
  } catch (error) {
    for (const { resolve } of batch) resolve(callResult(error, []));
  } finally {
    clearTimeout(timer);
    for (const one of stops) one.removeEventListener("abort", stop);
  }
}

/** The attempts that one turn of the event loop starts share their calls, so none waits on a timer. */
export function openSender(
  settings: EventBridgeSettings,
  http: Pick<HttpTransport, "fetch">,
  load: () => Promise<Sdk> = importSdk,
): Sender {
  const waiting: Waiting[] = [];
  let opening: Promise<Bus> | undefined;

  function flush(timeoutMs: number): void {
    opening ??= openBus(http, settings, load);
    for (const batch of inBatches(waiting.splice(0))) void send(opening, batch, timeoutMs);
  }

  return {
    async send(request) {
      const entry = toEntry(settings, request.message);
      if ("error" in entry) return entry;
      return new Promise((resolve) => {
        const count = waiting.push({ request, entry, resolve });
        if (count === 1) setImmediate(flush, request.timeoutMs);
      });
    },
    // The SDK's client sends through the shared transport, and so holds no socket of its own.
    close: async () => {},
  };
}
