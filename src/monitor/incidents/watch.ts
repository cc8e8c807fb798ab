import { isStoreDamage } from "../../model/errors.js";
import type { Finding } from "../../model/records/incident.js";
import type { Clock } from "../../runtime/clock.js";
import type { LeaderLeases } from "../../runtime/leader-leases.js";
import type { Log } from "../../runtime/log.js";
import { Routine } from "../../runtime/routine.js";
import type { Catalog } from "../../store/catalog/catalog.js";
import { NO_PROJECT } from "../../store/catalog/resource-key.js";
import type { Gauges } from "../../store/monitoring/gauges.js";
import type { Store } from "../../store/store.js";
import { audiences } from "../alerts/alerter.js";
import { backlogOf, type GaugeReader, projectBacklog } from "../gauges.js";
import type { Recorder } from "../recorder.js";
import { DamageWatch } from "./damage-conditions.js";
import { judgeDeadLetters, judgeDestination } from "./destination-conditions.js";
import { judgeDisk } from "./disk-conditions.js";
import { Evidence } from "./evidence.js";
import { judgeLatest } from "./latest-conditions.js";
import { judgeMonitors } from "./monitor-conditions.js";
import { judgeSource } from "./source-conditions.js";

interface WatchParts {
  store: Store;
  catalog: Catalog;
  recorder: Recorder;
  gauges: GaugeReader;
  leaders: LeaderLeases;
  clock: Clock;
  log: Log;
}

const EVERY_MS = 3000;

/** Judges every condition every few seconds, and opens and resolves incidents. One node does it. */
export class Watch {
  readonly routine: Routine;
  readonly #damage: DamageWatch;

  constructor(private readonly parts: WatchParts) {
    this.#damage = new DamageWatch(parts.store, parts.catalog);
    this.routine = new Routine(
      "look for incidents",
      EVERY_MS,
      parts.log,
      () => this.look(),
      EVERY_MS,
    );
  }

  async look(): Promise<void> {
    if (!(await this.parts.leaders.take("watch"))) return;
    try {
      await this.#judge();
    } catch (error) {
      if (!isStoreDamage(error)) throw error;
      const now = this.parts.clock.now();
      await this.#update(await this.#damage.whenBlind(now), now);
    }
  }

  async #judge(): Promise<void> {
    const { store, catalog, recorder, clock } = this.parts;
    const gauges = await this.parts.gauges.read();
    this.#recordBacklogs(gauges);
    // A full disk refuses statistics before it refuses incidents. The counts wait for a later flush.
    await recorder.flush().catch(() => {});
    const evidence = await Evidence.gather(store, gauges, clock.now());
    const findings: Finding[] = judgeDeadLetters(evidence, catalog);
    for (const source of catalog.all("source"))
      findings.push(...(await judgeSource(source, evidence, store)));
    for (const destination of catalog.all("destination")) {
      findings.push(...(await judgeDestination(destination, evidence, store)));
      findings.push(...(await judgeLatest(this.parts, destination, evidence)));
    }
    findings.push(...(await judgeMonitors(catalog.all("monitor"), store, evidence.now)));
    findings.push(...(await judgeDisk(store, catalog, evidence)));
    findings.push(...(await this.#damage.judge(evidence)));
    if (findings.length > 0 || evidence.hasOpenIncidents)
      await this.#update(findings, evidence.now);
  }

  async #update(findings: Finding[], now: number): Promise<void> {
    const { store, catalog, log } = this.parts;
    for (const { type, incident } of await store.monitoring.updateIncidents(
      findings,
      audiences(catalog),
      now,
    )) {
      const { id, kind, subject, summary } = incident;
      if (type === "incident.resolved")
        log.info({ incident: id, kind, subject }, "Incident resolved");
      else log.warn({ incident: id, kind, subject, summary }, `Incident: ${kind} (${subject})`);
    }
  }

  #recordBacklogs(gauges: Gauges): void {
    const { catalog, recorder } = this.parts;
    for (const { id: projectId } of catalog.list("project", NO_PROJECT)) {
      const destinations = catalog.list("destination", projectId);
      const backlogs = [
        { scope: "all" as const, name: "", ...projectBacklog(gauges, projectId, destinations) },
        ...destinations.map((one) => ({
          scope: "destination" as const,
          name: one.name,
          ...backlogOf(gauges, one),
        })),
      ];
      for (const { scope, name, pending, ageMs } of backlogs) {
        if (pending > 0)
          recorder.gauge({
            projectId,
            scope,
            name,
            tally: { backlog: pending, backlogAgeMs: ageMs },
          });
      }
    }
  }
}
