import type { Backlog, Figures } from "../../../model/records/stats.js";
import { formatDuration } from "../../../model/units.js";

/** Rounded down, so that one failure among many never reads as 100%. */
export function percent(ratio: number | null): string | null {
  return ratio === null ? null : `${Math.floor(ratio * 1000 + 1e-9) / 10}%`;
}

export function span(ms: number | null): string | null {
  if (ms === null) return null;
  return ms >= 1000 && ms < 10_000 ? `${(ms / 1000).toFixed(1)}s` : formatDuration(ms);
}

export const INTAKE_COLUMNS = {
  EVENTS: (row: Figures): unknown => row.events,
  COPIES: (row: Figures): unknown => row.copies,
  REJECTED: (row: Figures): unknown => row.rejections,
};

export const DELIVERY_COLUMNS = {
  DELIVERED: (row: Figures): unknown => row.delivered,
  FAILED: (row: Figures): unknown => row.failed,
  RETRIES: (row: Figures): unknown => row.retries,
  "FIRST TRY": (row: Figures): unknown => percent(row.firstAttemptSuccessRate),
  P95: (row: Figures): unknown => span(row.handlerMs.p95),
};

type Queued = { backlog: Backlog | null };

export const BACKLOG_COLUMNS = {
  PENDING: ({ backlog }: Queued): unknown => backlog?.pending,
  OLDEST: ({ backlog }: Queued): unknown => (backlog?.pending ? span(backlog.ageMs) : null),
  DLQ: ({ backlog }: Queued): unknown => backlog?.deadLetters,
};
