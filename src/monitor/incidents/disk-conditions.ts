import type { Finding } from "../../model/records/incident.js";
import { DEFAULT_PROJECT } from "../../model/settings/access.js";
import { formatSize } from "../../model/size.js";
import { MIB } from "../../model/units.js";
import type { Catalog } from "../../store/catalog/catalog.js";
import { NO_PROJECT } from "../../store/catalog/resource-key.js";
import type { DiskRoom, Store } from "../../store/store.js";
import { about, type Evidence, type Words } from "./evidence.js";

const KIND = "disk_space_low";
const LEAST_WARNING = 512 * MIB;
/** An open incident needs this much more room to end than it took to open. */
const TO_RESOLVE = 1.25;

/**
 * A quarter of the store is about a week of events at the default retention. A tenth of the disk caps
 * it, so that a small disk is not always in trouble.
 */
export function warningLevel({ used, diskSize }: DiskRoom): number {
  return Math.min(diskSize / 10, Math.max(LEAST_WARNING, used / 4));
}

function describe({ room, used, diskSize }: DiskRoom): Omit<Words, "kind" | "since"> {
  const share = `The store holds ${formatSize(used)}, on a disk of ${formatSize(diskSize)}.`;
  const advice =
    "Free or add space on the disk, or restart with a shorter --retention. Dead letters are never pruned, so let old ones go: hookledger dlq discard --until 30d";
  if (room > 0) {
    return {
      summary: `The disk has room for ${formatSize(room)} more of events. ${share}`,
      impact: "Once it is full, new events of every project get 503.",
      advice,
    };
  }
  return {
    summary: `The disk is full, and has no room for events. ${share}`,
    impact:
      "New events of every project get 503 until there is room. Deliveries, pruning and erasure go on, from a reserve.",
    advice,
  };
}

/** The disk serves all projects, and belongs to the project `default`, as the process does. */
export function diskSubject(catalog: Catalog): { projectId: number; name: string } {
  return { projectId: catalog.get("project", NO_PROJECT, DEFAULT_PROJECT).id, name: "disk" };
}

export async function judgeDisk(
  store: Store,
  catalog: Catalog,
  evidence: Evidence,
): Promise<Finding[]> {
  const disk = await store.readDiskRoom?.();
  if (!disk) return [];
  const subject = diskSubject(catalog);
  const open = evidence.openIncident(KIND, subject);
  if (disk.room >= warningLevel(disk) * (open ? TO_RESOLVE : 1)) return [];
  // Pruning and new events can take turns at the last of the room. That is announced once.
  const isWarning = disk.room > 0 && (open === undefined || open.is_warning === 1);
  const words: Words = { kind: KIND, since: evidence.now, isWarning, ...describe(disk) };
  return about("store", subject, [words]);
}
