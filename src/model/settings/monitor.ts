import { z } from "zod";
import { attemptError } from "../records/attempt.js";
import { millis, SECOND } from "../units.js";
import { labelled } from "./describe.js";
import { customHeaders, description } from "./destination.js";
import type { Resource } from "./resource.js";
import { httpUrl } from "./url.js";
import { duration, fields } from "./validation.js";

const STATUS_ADVICE = 'Give a status such as 200, or a class such as "2xx".';

const statusPattern = z.union(
  [
    z.int().min(200, STATUS_ADVICE).max(599, STATUS_ADVICE),
    z.string().regex(/^[2-5](xx|\d\d)$/, STATUS_ADVICE),
  ],
  STATUS_ADVICE,
);

export const monitorSettings = fields({
  url: labelled(httpUrl, { title: "URL", placeholder: "https://example.com/webhook" }),
  method: labelled(z.enum(["POST", "GET", "HEAD"]).default("POST"), { title: "Method" }),
  headers: customHeaders.default({}),
  expect: labelled(
    z
      .array(statusPattern)
      .min(1, STATUS_ADVICE)
      .max(50)
      .default(["2xx", 400, 401, 403, 405, 422])
      .describe("The statuses that count as up"),
    {
      title: "Statuses that count as up",
      help: "A probe is unsigned, so a healthy handler refuses it.",
    },
  ),
  every: labelled(duration("1s", "1d").default("1m"), { title: "Every" }),
  timeout: labelled(duration("1ms", "1m").default("10s"), { title: "Timeout" }),
  certificateWarning: labelled(duration("0s", "365d").default("14d"), {
    title: "Warn before its certificate ends",
  }),
  description,
  status: z.enum(["enabled", "paused"]).default("enabled"),
});
export type MonitorSettings = z.output<typeof monitorSettings>;

export type Monitor = Resource<{ settings: MonitorSettings }>;

export const probeRecord = z.object({
  at: z.string(),
  ok: z.boolean(),
  durationMs: z.number(),
  responseStatus: z.int().nullable(),
  error: z.enum([...attemptError.options, "unexpected_status"]).nullable(),
  hint: z.string().nullable(),
});
export type ProbeRecord = z.infer<typeof probeRecord>;

export const certificateRecord = z.object({
  host: z.string(),
  issuer: z.string(),
  expiresAt: z.string(),
});
export type CertificateRecord = z.infer<typeof certificateRecord>;

/** What the probes so far add up to. */
export interface MonitorState {
  /** The revision of the settings that the last probe used. */
  revision: number;
  health: "unknown" | "up" | "down";
  since: string;
  /** The latest consecutive probes whose result contradicts `health`. */
  doubt: { probes: number; since: string } | null;
  lastProbe: ProbeRecord;
  lastFailure: ProbeRecord | null;
  certificate: CertificateRecord | null;
}

const FAILURES_TO_GO_DOWN = 3;
const SUCCESSES_TO_COME_UP = 2;
const RECHECK_MS = 5 * SECOND;

export function isExpected({ expect }: MonitorSettings, status: number): boolean {
  const forms = [String(status), `${Math.floor(status / 100)}xx`];
  return expect.some((pattern) => forms.includes(String(pattern)));
}

function weigh(
  before: MonitorState | undefined,
  { ok, at }: ProbeRecord,
): Pick<MonitorState, "health" | "since" | "doubt"> {
  const { health = "unknown", since = at, doubt } = before ?? {};
  const seen = ok ? "up" : "down";
  if (seen === health) return { health, since, doubt: null };
  if (ok && health === "unknown") return { health: seen, since: at, doubt: null };
  const run = { probes: (doubt?.probes ?? 0) + 1, since: doubt?.since ?? at };
  if (run.probes < (ok ? SUCCESSES_TO_COME_UP : FAILURES_TO_GO_DOWN)) {
    return { health, since, doubt: run };
  }
  return { health: seen, since: run.since, doubt: null };
}

export function stateAfter(
  { revision, document }: Monitor,
  before: MonitorState | undefined,
  probe: ProbeRecord,
  certificate: CertificateRecord | null,
): MonitorState {
  const { protocol, host } = new URL(document.settings.url);
  // A failed probe sees no certificate. The last one is kept, or an outage would end its expiry warning.
  const isSameHost = protocol === "https:" && before?.certificate?.host === host;
  return {
    revision,
    ...weigh(before, probe),
    lastProbe: probe,
    lastFailure: probe.ok ? (before?.lastFailure ?? null) : probe,
    certificate: certificate ?? (isSameHost ? before.certificate : null),
  };
}

/** A probe that disagrees with those before it is repeated soon, however long the interval is. */
export function isDue(monitor: Monitor, state: MonitorState | undefined, now: number): boolean {
  const { every, status } = monitor.document.settings;
  if (status === "paused") return false;
  if (state === undefined || state.revision < monitor.revision) return true;
  const wait = Math.min(millis(every), state.doubt ? RECHECK_MS : Infinity);
  return now >= Date.parse(state.lastProbe.at) + wait;
}
