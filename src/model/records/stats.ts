import { z } from "zod";
import { fields, time } from "../settings/validation.js";
import { percentile, type Tally } from "../tally.js";

export const dimension = z.enum(["source", "destination", "eventType"]);
/** `all` is the whole project, and has the empty name. */
export type Scope = z.infer<typeof dimension> | "all";

const text = z.string().min(1).max(255).optional();

export const statsQuery = fields({
  since: time.optional().describe("By default, an hour before `until`"),
  until: time.optional(),
  source: text,
  destination: text,
  eventType: text,
  groupBy: dimension.optional().describe("Also returns totals for each of these"),
}).refine(
  ({ source, destination, eventType, groupBy }) =>
    [source, destination, eventType, groupBy].filter(Boolean).length <= 1,
  'Give only one of "source", "destination", "eventType" and "groupBy".',
);
export type StatsQuery = z.output<typeof statsQuery>;

const percentiles = z.object({
  p50: z.number().nullable(),
  p95: z.number().nullable(),
  p99: z.number().nullable(),
});

export const figures = z.object({
  events: z.int(),
  copies: z.int(),
  recovered: z.int(),
  rejections: z.int(),
  attempts: z.int(),
  failedAttempts: z.int(),
  retries: z.int(),
  delivered: z.int(),
  failed: z.int().describe("Deliveries that became dead letters"),
  successRate: z.number().nullable().describe("Delivered, of the deliveries that ended; 0 to 1"),
  firstAttemptSuccessRate: z.number().nullable(),
  handlerMs: percentiles.describe("How long an attempt took"),
  deliveryMs: percentiles.describe("From a delivery's creation to its success"),
  peakBacklog: z.int(),
  peakBacklogAgeMs: z.int(),
});
export type Figures = z.infer<typeof figures>;

export const backlog = z.object({
  pending: z.int(),
  ageMs: z.int().describe("Of the oldest pending delivery"),
  deadLetters: z.int(),
});
export type Backlog = z.infer<typeof backlog>;

export const statsRecord = z.object({
  since: z.string(),
  until: z.string(),
  stepMs: z.int(),
  totals: figures,
  series: z.array(figures.extend({ at: z.string() })),
  backlog: backlog.nullable().describe("Now; for a project or a destination"),
  groups: z.array(figures.extend({ name: z.string(), backlog: backlog.nullable() })),
});
export type StatsRecord = z.infer<typeof statsRecord>;

function ratio(part = 0, whole = 0): number | null {
  return whole === 0 ? null : part / whole;
}

export function toFigures(tally: Tally): Figures {
  const spread = (histogram: Tally["handlerMs"]): Figures["handlerMs"] => ({
    p50: percentile(histogram, 0.5),
    p95: percentile(histogram, 0.95),
    p99: percentile(histogram, 0.99),
  });
  const { events = 0, copies = 0, recovered = 0, rejections = 0 } = tally;
  const { attempts = 0, failedAttempts = 0, retries = 0, delivered = 0, failed = 0 } = tally;
  return {
    ...{
      events,
      copies,
      recovered,
      rejections,
      attempts,
      failedAttempts,
      retries,
      delivered,
      failed,
    },
    successRate: ratio(delivered, delivered + failed),
    firstAttemptSuccessRate: ratio(tally.firstAttemptSuccesses, tally.firstAttempts),
    handlerMs: spread(tally.handlerMs),
    deliveryMs: spread(tally.deliveryMs),
    peakBacklog: tally.backlog ?? 0,
    peakBacklogAgeMs: tally.backlogAgeMs ?? 0,
  };
}
