import type { Finding } from "../../model/records/incident.js";
import type { Monitor, MonitorState } from "../../model/settings/monitor.js";
import { formatMinute, millis } from "../../model/units.js";
import type { Store } from "../../store/store.js";
import { about, type Words } from "./evidence.js";

function down({ name }: Monitor, { health, since, lastFailure }: MonitorState): Words | undefined {
  if (health !== "down" || lastFailure === null) return undefined;
  const { responseStatus, error, hint } = lastFailure;
  const cause = responseStatus === null ? error : `status ${responseStatus}`;
  return {
    kind: "monitor_down",
    since: Date.parse(since),
    summary: `The monitor "${name}" has been down since ${formatMinute(Date.parse(since))} (${cause}).`,
    impact: "Webhooks that are sent to its URL are probably failing too.",
    advice: hint ?? `Read its probes: hookledger monitors probes ${name}`,
  };
}

function expiring(monitor: Monitor, { certificate }: MonitorState, now: number): Words | undefined {
  const warningMs = millis(monitor.document.settings.certificateWarning);
  if (certificate === null || warningMs === 0) return undefined;
  const expiresAt = Date.parse(certificate.expiresAt);
  if (now < expiresAt - warningMs) return undefined;
  const isWarning = now < expiresAt;
  return {
    kind: "certificate_expiring",
    since: Math.max(expiresAt - warningMs, monitor.createdAt),
    isWarning,
    summary: `The certificate of ${certificate.host} ${isWarning ? "expires" : "expired"} on ${formatMinute(expiresAt)}.`,
    impact: "No provider delivers to a URL whose certificate has expired.",
    advice: "Renew it, and reload the server. If it should renew by itself, see why it has not.",
  };
}

export async function judgeMonitors(all: Monitor[], store: Store, now: number): Promise<Finding[]> {
  const monitors = all.filter(({ document }) => document.settings.status === "enabled");
  if (monitors.length === 0) return [];
  const states = await store.monitoring.readMonitorStates(monitors.map(({ id }) => id));
  return monitors.flatMap((monitor, index) => {
    const state = states[index];
    if (state === undefined) return [];
    return about("monitor", monitor, [down(monitor, state), expiring(monitor, state, now)]);
  });
}
