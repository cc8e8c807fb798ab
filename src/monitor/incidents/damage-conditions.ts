import type { Finding } from "../../model/records/incident.js";
import { DEFAULT_PROJECT } from "../../model/settings/access.js";
import type { Catalog } from "../../store/catalog/catalog.js";
import { NO_PROJECT } from "../../store/catalog/resource-key.js";
import type { Store } from "../../store/store.js";
import { about } from "./evidence.js";

const KIND = "store_damaged";

/** Follows the damage that this process meets in a SQLite file. It does not heal, so it is never forgotten. */
export class DamageWatch {
  #isDamaged = false;
  #isProvenSound = false;

  constructor(
    private readonly store: Store,
    private readonly catalog: Catalog,
  ) {}

  /** `isOpen` says that an incident is open, which after a restart ends only once the whole file has been read. */
  async judge(now: number, isOpen: boolean): Promise<Finding[]> {
    const { shared, monitoring } = this.store;
    if (shared) return [];
    this.#isDamaged ||= await monitoring.hasMetDamage();
    if (isOpen && !this.#isDamaged && !this.#isProvenSound) {
      this.#isProvenSound = await monitoring.isSound();
      this.#isDamaged = !this.#isProvenSound;
    }
    return this.#isDamaged ? this.#findings(now) : [];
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

  subject(): { projectId: number; name: string } {
    return { projectId: this.catalog.get("project", NO_PROJECT, DEFAULT_PROJECT).id, name: "disk" };
  }

  #findings(now: number): Finding[] {
    return about("store", this.subject(), [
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
