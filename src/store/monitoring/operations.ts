import type { Tx } from "../engine.js";
import { primary, readPool, searchPool } from "../operation.js";
import {
  claimAlerts,
  hastenAlerts,
  readChannelStates,
  recordSending,
  settleAlert,
} from "./alerts.js";
import { latestCause, readGauges, readGroups, readRecent, readSeries } from "./gauges.js";
import { getIncident, listIncidents, recentIncidents, updateIncidents } from "./incidents.js";
import { listProbes, pruneAlerting, readMonitorStates, recordProbe } from "./probes.js";
import { readSeenVersion, writeSeenVersion } from "./seen-versions.js";
import { addStats, pruneStats } from "./stats.js";

export const monitoring = {
  addStats: primary(addStats),
  pruneStats: primary(pruneStats),
  readSeenVersion: primary(readSeenVersion),
  writeSeenVersion: primary(writeSeenVersion),
  readSeries: readPool(readSeries),
  readGroups: readPool(readGroups),
  readRecent: readPool(readRecent),
  readGauges: readPool(readGauges),
  latestCause: readPool(latestCause),
  recentIncidents: primary(recentIncidents),
  updateIncidents: primary(updateIncidents),
  listIncidents: primary(listIncidents),
  getIncident: primary(getIncident),
  claimAlerts: primary(claimAlerts),
  recordSending: primary(recordSending),
  settleAlert: primary(settleAlert),
  hastenAlerts: primary(hastenAlerts),
  readChannelStates: primary(readChannelStates),
  readMonitorStates: primary(readMonitorStates),
  recordProbe: primary(recordProbe),
  listProbes: primary(listProbes),
  pruneAlerting: primary(pruneAlerting),
  hasMetDamage: primary(async ({ engine }: Tx) => engine.hasMetDamage()),
  isSound: searchPool(async ({ engine }: Tx) => engine.isSound()),
};
