import type { Finding } from "../../model/records/incident.js";
import type { Catalog } from "../../store/catalog/catalog.js";
import type { Store } from "../../store/store.js";
import { diskSubject } from "./disk-conditions.js";
import { about, type Evidence } from "./evidence.js";

const KIND = "store_damaged";

/** Follows the damage that this process meets in a SQLite file. It does not heal, so it is never forgotten. */
export class DamageWatch {
  #isDamaged = false;
  #isProvenSound = false;

  constructor(
    private readonly store: Store,
    private readonly catalog: Catalog,
  ) {}

  /** After a restart, an open incident ends only once the whole file has been read. */
  async judge(evidence: Evidence): Promise<Finding[]> {
    const { shared, monitoring } = this.store;
    if (shared) return [];
    this.#isDamaged ||= await monitoring.hasMetDamage();
    const isOpen = evidence.openIncident(KIND, diskSubject(this.catalog)) !== undefined;
    if (isOpen && !this.#isDamaged && !this.#isProvenSound) {
      this.#isProvenSound = await monitoring.isSound();
      this.#isDamaged = !this.#isProvenSound;
    }
    return this.#isDamaged ? this.#findings(evidence.now) : [];
  }

  /** For a look that the damage has cut short. The open incidents stay as they are, since nothing is known of them. */
  async whenBlind(now: number): Promise<Finding[]> {
    this.#isDamaged = true;
    const rows = await this.store.monitoring.recentIncidents(now);
    const open = rows.filter((row) => row.resolved_at === null && row.kind !== KIND);
    const kept = open.map(({ kind, subject, since, summary, impact, advice, ...row }) => ({
      ...{ kind, subject, since, summary, impact, advice },
      projectId: row.project_id,
      subjectKind: row.subject_kind,
      isWarning: row.is_warning === 1,
    }));
    return [...kept, ...this.#findings(now)];
  }

  #findings(now: number): Finding[] {
    return about("store", diskSubject(this.catalog), [
      {
        kind: KIND,
        since: now,
        summary: "The store's file has a damaged page.",
        impact:
          "Events on it cannot be sent or read. Lists, metrics and other incidents may fail where they need it.",
        advice:
          "Run hookledger store check, look at the disk, and restore a backup or recover the file.",
      },
    ]);
  }
}
