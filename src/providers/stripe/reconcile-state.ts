import { z } from "zod";
import type { ReadsByDay } from "../../model/rules/reads.js";
import type { StripeMode } from "./reconcile-settings.js";

export const statement = z.object({
  listed: z.int().describe("Events of the subscribed types that Stripe listed"),
  known: z.int().describe("Of those, the ones already held"),
  recovered: z.int().describe("Taken in; in a dry run, those that would be"),
  reads: z.int(),
  versionMismatches: z.int(),
  since: z.string().nullable(),
  until: z.string().nullable(),
  warnings: z.array(z.string()),
  deliveries: z.record(z.string(), z.int()).optional().describe("Of that time's events, by status"),
});
export type Statement = z.infer<typeof statement>;

const endpointState = z.object({
  id: z.string(),
  status: z.enum(["enabled", "disabled", "deleted"]),
  types: z.array(z.string()),
  apiVersion: z.string().nullable(),
  /** It takes only connected accounts' events. */
  connectOnly: z.boolean(),
  connectedAt: z.string().nullable().describe("When it was created, if Hookledger created it"),
});
export type EndpointState = z.infer<typeof endpointState>;

/** What a source's own webhooks have shown. It outlives the events. */
export interface Observed {
  /** Events received before this time are counted in. */
  until: number;
  firstAt: number | null;
  ownTypes: string[];
  connectedTypes: string[];
  accounts: string[];
  modes: StripeMode[];
  apiVersion: string | null;
}

/** One source's progress, which survives a restart and a change of node. */
export interface ReconcileState {
  observed: Observed;
  endpoint: EndpointState | null;
  /**
   * Older events are recovered only on request. It is set once each time that `reconcile` is
   * configured.
   */
  floor: { at: number; setAt: number } | null;
  /** The latest span that passed out of Stripe's retention before it was compared. */
  gap: { from: number; to: number } | null;
  /** For each list, the time up to which it has been compared. */
  cursors: Record<string, number>;
  reads: ReadsByDay;
  /** The next scan waits until this time, so that the reads made so far stay within the budget. */
  paidUntil: number;
  /** A fingerprint of the last scan's settings. When it changes, a scan starts at once. */
  fingerprint: string;
  nextAt: number;
  ranAt: number | null;
  agreedAt: number | null;
  last: Statement | null;
  failure: { since: number; scans: number; lasting: boolean; message: string } | null;
  /** The latest scan that found events which should have come as webhooks. */
  missed: { at: number; count: number } | null;
}

export const reconcileStatus = z.object({
  ranAt: z.string().nullable(),
  agreedAt: z.string().nullable().describe("When a scan last ended with nothing missing"),
  nextAt: z.string().nullable(),
  readsIn30Days: z.int(),
  error: z.string().nullable(),
  endpoint: endpointState.nullable(),
  last: statement.nullable(),
});
export type ReconcileStatus = z.infer<typeof reconcileStatus>;
