import { z } from "zod";
import {
  certificateRecord,
  type Monitor,
  type MonitorSettings,
  monitorSettings,
  probeRecord,
} from "../../model/settings/monitor.js";
import { parse } from "../../model/settings/validation.js";
import { timestamp } from "../../model/units.js";
import { settingsIn } from "../configuration/editing.js";
import type { AlertingContext } from "../context.js";
import { checkUrl, hiddenHeaders, keptHeaders } from "./editing.js";

const extras = {
  name: z.string(),
  health: z.enum(["unknown", "up", "down"]),
  since: z.string().nullable().describe("When it went up or down"),
  lastProbe: probeRecord.nullable(),
  certificate: certificateRecord.nullable(),
  createdAt: z.string(),
  updatedAt: z.string(),
};

export const monitorView = z.object({ ...monitorSettings.shape, ...extras });
export type MonitorView = z.infer<typeof monitorView>;

export function maskMonitor(settings: MonitorSettings): MonitorSettings {
  return { ...settings, headers: hiddenHeaders(settings.headers) };
}

export async function showMonitors(
  { store }: AlertingContext,
  monitors: Monitor[],
): Promise<MonitorView[]> {
  const states = await store.monitoring.readMonitorStates(monitors.map(({ id }) => id));
  return monitors.map(({ name, document: { settings }, createdAt, updatedAt }, index) => {
    const state = states[index];
    const current = settings.status === "paused" ? undefined : state;
    return {
      name,
      ...maskMonitor(settings),
      health: current?.health ?? "unknown",
      since: current?.since ?? null,
      lastProbe: state?.lastProbe ?? null,
      certificate: state?.certificate ?? null,
      createdAt: timestamp(createdAt),
      updatedAt: timestamp(updatedAt),
    };
  });
}

/** The headers or the status, if left out, are kept. */
export function completeMonitor(
  admin: AlertingContext,
  input: unknown,
  before: MonitorSettings | undefined,
): MonitorSettings {
  const given = settingsIn(input, Object.keys(extras));
  const settings = parse(monitorSettings, {
    ...given,
    status: given.status ?? before?.status,
    headers: keptHeaders(given, before),
  });
  checkUrl(admin, settings.url, before?.url);
  return settings;
}
