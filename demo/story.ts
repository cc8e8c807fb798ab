import { setTimeout as sleep } from "node:timers/promises";
import { print, progress } from "../src/cli/output.js";
import type { Page } from "../src/model/paging.js";
import type { IncidentRecord } from "../src/model/records/incident.js";
import type { StatsRecord } from "../src/model/records/stats.js";
import { MINUTE, SECOND } from "../src/model/units.js";
import type { Stage } from "./stage.js";

const CATCH_UP_MS = 6 * SECOND;

/**
 * Fills the charts with history by sending real events while the gateway's clock starts in the past
 * and catches up. A slow machine gets a shorter history rather than a longer wait.
 */
export async function catchUp({ gateway, traffic, lag }: Stage, stop: AbortSignal): Promise<void> {
  const startedAt = performance.now();
  for (let minute = 0; lag.ms > 0 && !stop.aborted; minute++) {
    progress(`Making a past for the charts: ${Math.ceil(lag.ms / MINUTE)} minutes to go…`);
    await traffic.send(Math.round(7 + 3 * Math.sin(minute / 6) + 3 * Math.random()));
    await gateway.drain(10 * SECOND);
    await gateway.admin.recorder.flush();
    const spent = performance.now() - startedAt;
    const affordable = Math.floor(((CATCH_UP_MS - spent) * (minute + 1)) / spent);
    // The first minutes run on cold code, and say little about the pace.
    const isWarm = minute >= 5 || spent > CATCH_UP_MS;
    lag.ms = Math.max(0, Math.min(lag.ms - MINUTE, isWarm ? affordable * MINUTE : Infinity));
  }
  progress("");
}

const OUTAGE_AT = 5 * SECOND;

/** Sends events, breaks a handler, fixes it once an incident opens, and prints each step. */
export async function play({ api, shop, traffic }: Stage, stop: AbortSignal): Promise<void> {
  const startedAt = Date.now();
  const told = new Set<string>();

  /** Prints `text` the first time that `what` is given, and returns whether it printed. */
  function tell(what: string, text: string): boolean {
    if (told.has(what)) return false;
    told.add(what);
    print([`${String(Math.round((Date.now() - startedAt) / SECOND)).padStart(4)} s  ${text}`]);
    return true;
  }

  let fixAt = Infinity;
  function follow({ id, kind, subject, status, summary }: IncidentRecord): void {
    const isNews = tell(`${id}/open`, `Incident opened: ${kind}. ${summary}`);
    if (isNews && kind === "destination_failing") fixAt = Date.now() + 5 * SECOND;
    if (isNews && kind === "dead_letters") {
      tell("dlq", "Retry it from the dead-letter queue, and that incident will resolve.");
    }
    if (status === "resolved") tell(`${id}/resolved`, `Incident resolved: ${kind} (${subject}).`);
  }

  shop.isFlaky = true;
  traffic.begin("dispute");
  await traffic.finish();
  await traffic.forge();
  tell("start", "Events are arriving. One had a forged signature, and was refused.");
  while (!stop.aborted) {
    await traffic.send(2);
    const now = Date.now();
    if (now > startedAt + OUTAGE_AT && tell("down", '"billing" goes down. Its events wait.')) {
      shop.isDown = true;
    }
    if (now > fixAt && tell("up", '"billing" is back.')) shop.isDown = false;
    const { totals, backlog } = await api.json<StatsRecord>("GET", "/stats", {
      query: { destination: "billing" },
      has: "totals",
    });
    if (totals.retries > 0) tell("retry", '"billing" failed an attempt, which was retried.');
    if (told.has("up") && (backlog?.ageMs ?? 0) < SECOND) {
      tell("drained", `"billing" has caught up, with ${totals.failed} dead letters.`);
    }
    const { data } = await api.json<Page<IncidentRecord>>("GET", "/incidents", { has: "data" });
    for (const incident of data.reverse()) follow(incident);
    await sleep(SECOND, undefined, { signal: stop }).catch(() => {});
  }
}
