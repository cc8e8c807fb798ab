import { HookledgerError } from "../../model/errors.js";
import type { IncidentRecord } from "../../model/records/incident.js";
import type { DoctorFinding } from "../../monitor/doctor.js";
import { warn } from "../../monitor/doctor-findings.js";
import type { LocalRun } from "../commands/frame.js";
import { readAll } from "../commands/parts/listing.js";
import type { DoctorFlags } from "./command.js";

/** A sound handler still gets nothing once the gateway's disk is full, so that is worth a warning. */
export async function diskFindings({
  connect,
  flags,
}: LocalRun<DoctorFlags>): Promise<DoctorFinding[]> {
  // With only a URL and a secret, the command asks no gateway anything.
  if (flags.secret !== undefined && flags.destination === undefined) return [];
  try {
    // An older gateway would refuse the kind as a filter.
    const open = await readAll<IncidentRecord>(await connect(), "/incidents", { status: "open" });
    return open.data
      .filter(({ kind }) => kind === "disk_space_low")
      .map(({ summary, advice }) => ({ check: "disk", ...warn(`${summary} ${advice}`) }));
  } catch (error) {
    if (error instanceof HookledgerError) return [];
    throw error;
  }
}
