import { messageOf } from "../model/errors.js";
import type { AttemptResult } from "../model/records/attempt.js";
import {
  isDue,
  isExpected,
  type Monitor,
  type MonitorSettings,
  type MonitorState,
  type ProbeRecord,
  stateAfter,
} from "../model/settings/monitor.js";
import { millis, SECOND, timestamp } from "../model/units.js";
import type { HttpRequest, HttpTransport } from "../net/http.js";
import type { Clock } from "../runtime/clock.js";
import type { LeaderLeases } from "../runtime/leader-leases.js";
import type { Log } from "../runtime/log.js";
import { Routine } from "../runtime/routine.js";
import { VERSION } from "../runtime/version.js";
import type { Catalog } from "../store/catalog/catalog.js";
import type { Store } from "../store/store.js";

interface ProberParts {
  store: Store;
  catalog: Catalog;
  http: HttpTransport;
  leaders: LeaderLeases;
  clock: Clock;
  log: Log;
}

/** For each project, so that one project's dead hosts hold up no other's probes. */
const MOST_AT_ONCE = 64;
const BODY = Buffer.from('{"type":"hookledger.probe"}');

function requestOf({ url, method, headers, timeout }: MonitorSettings): HttpRequest {
  const own = Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]);
  const hasBody = method === "POST";
  return {
    url,
    method,
    headers: {
      "user-agent": `Hookledger/${VERSION} (monitor)`,
      ...(hasBody && { "content-type": "application/json" }),
      ...Object.fromEntries(own),
    },
    body: hasBody ? BODY : undefined,
    timeoutMs: millis(timeout),
  };
}

function verdictOn(
  settings: MonitorSettings,
  { responseStatus, error, hint }: AttemptResult,
): Omit<ProbeRecord, "at" | "durationMs"> {
  if (responseStatus === null) return { ok: false, responseStatus, error, hint };
  if (isExpected(settings, responseStatus)) {
    return { ok: true, responseStatus, error: null, hint: null };
  }
  const summary = hint ?? `${new URL(settings.url).host} returned ${responseStatus}.`;
  return {
    ok: false,
    responseStatus,
    error: error ?? "unexpected_status",
    hint: `${summary} The monitor expects ${settings.expect.join(", ")}.`,
  };
}

/** Probes each monitor when it is due. One node does it, and the schedule is in the store. */
export class Prober {
  readonly routine: Routine;
  readonly #probing = new Map<number, { projectId: number; done: Promise<void> }>();
  readonly #stopping = new AbortController();

  constructor(private readonly parts: ProberParts) {
    this.routine = new Routine("probe the monitors", SECOND, parts.log, () => this.#startDue());
  }

  async stop(): Promise<void> {
    await this.routine.stop();
    this.#stopping.abort();
    await Promise.all([...this.#probing.values()].map(({ done }) => done));
  }

  async #startDue(): Promise<void> {
    const { store, catalog, leaders, clock, log } = this.parts;
    const monitors = catalog.all("monitor");
    if (monitors.length === 0 || !(await leaders.take("probe"))) return;
    const idle = monitors.filter(({ id }) => !this.#probing.has(id));
    const states = await store.monitoring.readMonitorStates(idle.map(({ id }) => id));
    await catalog.confirm();
    const due = idle
      .map((monitor, index) => ({ monitor, state: states[index] }))
      // One that was edited during those reads waits for the next round.
      .filter(({ monitor }) => catalog.byId("monitor", monitor.id) === monitor)
      .filter(({ monitor, state }) => isDue(monitor, state, clock.now()))
      .sort((a, b) => (a.state?.lastProbe.at ?? "").localeCompare(b.state?.lastProbe.at ?? ""));
    for (const { monitor, state } of due) {
      const { id, projectId } = monitor;
      const busy = [...this.#probing.values()].filter((other) => other.projectId === projectId);
      if (busy.length >= MOST_AT_ONCE) continue;
      const done = this.#probe(monitor, state)
        .catch((error) => log.warn({ cause: messageOf(error) }, "Could not record a probe"))
        .finally(() => this.#probing.delete(id));
      this.#probing.set(id, { projectId, done });
    }
  }

  async #probe(monitor: Monitor, before: MonitorState | undefined): Promise<void> {
    const { store, http, clock } = this.parts;
    const { settings } = monitor.document;
    const { signal } = this.#stopping;
    const at = timestamp(clock.now());
    const { result, durationMs, certificate } = await http.inspect({
      ...requestOf(settings),
      signal,
    });
    if (signal.aborted) return;
    const probe = { at, durationMs, ...verdictOn(settings, result) };
    const { id, projectId } = monitor;
    await store.monitoring.recordProbe(
      { id, projectId },
      stateAfter(monitor, before, probe, certificate),
    );
  }
}
