import type { Finding, IncidentKind } from "../../model/records/incident.js";
import type { Resource } from "../../model/settings/resource.js";
import type { Tally } from "../../model/tally.js";
import { MINUTE } from "../../model/units.js";
import type { Gauges } from "../../store/monitoring/gauges.js";
import type { IncidentRow } from "../../store/monitoring/incidents.js";
import type { Survey } from "../../store/queue/survey.js";
import type { Store } from "../../store/store.js";

export type Subject = Resource<unknown>;

export interface Minute {
  at: number;
  tally: Tally;
}

/** The part of a finding that a condition supplies. The caller adds the subject. */
export type Words = Omit<Finding, "projectId" | "subject" | "subjectKind">;

export const LONGEST_WINDOW = 15 * MINUTE;

/** What the conditions are judged on, read once for each round. */
export class Evidence {
  private constructor(
    readonly now: number,
    readonly gauges: Gauges,
    readonly failing: Survey["failing"],
    private readonly incidents: IncidentRow[],
    private readonly minutes: Map<string, Minute[]>,
  ) {}

  static async gather(store: Store, gauges: Gauges, now: number): Promise<Evidence> {
    const [survey, incidents, recent] = await Promise.all([
      store.queue.surveyQueue(now),
      store.monitoring.recentIncidents(now),
      store.monitoring.readRecent(now - LONGEST_WINDOW - MINUTE),
    ]);
    const minutes = new Map<string, Minute[]>();
    for (const row of recent) {
      const key = `${row.projectId}/${row.scope}/${row.name}`;
      minutes.set(key, [...(minutes.get(key) ?? []), row]);
    }
    return new Evidence(now, gauges, survey.failing, incidents, minutes);
  }

  get hasOpenIncidents(): boolean {
    return this.incidents.some(({ resolved_at }) => resolved_at === null);
  }

  /** The minutes that end after `since`. A subject with no recent trouble has none. */
  minutesOf(
    scope: "source" | "destination",
    { projectId, name }: Subject,
    since: number,
  ): Minute[] {
    const all = this.minutes.get(`${projectId}/${scope}/${name}`) ?? [];
    return all.filter(({ at }) => at + MINUTE > since);
  }

  isOpen(kind: IncidentKind, subject: Subject): boolean {
    return this.openIncident(kind, subject) !== undefined;
  }

  openIncident(
    kind: IncidentKind,
    { projectId, name }: Pick<Subject, "projectId" | "name">,
  ): IncidentRow | undefined {
    return this.incidents.find(
      (row) =>
        row.project_id === projectId &&
        row.kind === kind &&
        row.subject === name &&
        row.resolved_at === null,
    );
  }

  /** When the latest such incident was resolved: Infinity while one is open, and 0 if none is recent. */
  endOf(kind: IncidentKind, { projectId, name }: Subject): number {
    const own = this.incidents.filter(
      (row) => row.project_id === projectId && row.kind === kind && row.subject === name,
    );
    return Math.max(0, ...own.map(({ resolved_at }) => resolved_at ?? Infinity));
  }
}

export function about(
  subjectKind: Finding["subjectKind"],
  { projectId, name }: Pick<Subject, "projectId" | "name">,
  found: (Words | undefined)[],
): Finding[] {
  return found.flatMap((words) =>
    words ? [{ ...words, projectId, subject: name, subjectKind }] : [],
  );
}
