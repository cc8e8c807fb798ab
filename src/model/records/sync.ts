import { z } from "zod";
import { isObject, type JsonObject } from "../json/values.js";
import { fields, name } from "../settings/validation.js";
import type { JobRecord } from "./job.js";

export const syncObject = z.enum(["subscription", "customer", "invoice", "product", "price"]);
export type SyncObject = z.infer<typeof syncObject>;

/** Enough to compare 100,000 objects, look up 1,000 more, and then send them all. */
export const DEFAULT_READ_BUDGET = 4000;

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat("en", { timeZone });
    return true;
  } catch {
    return false;
  }
}

const rows = z.array(
  z.unknown().refine(isObject, 'A row is an object, such as {"id": "sub_…", "status": "active"}.'),
) as z.ZodType<JsonObject[]>;
const more = z.boolean().default(false).describe("More rows follow, by POST /jobs/{id}/rows");
const force = z.boolean().default(false).describe("Send although unusually much differs");
const readBudget = z.int().min(1).describe("The most reads by this source's syncs in 30 days");

export const syncRequest = fields({
  object: syncObject,
  against: rows.optional().describe("The application's rows: an id, and the fields to compare"),
  more,
  destination: name.optional(),
  send: z.boolean().default(false),
  force,
  account: z
    .string()
    .regex(/^acct_\w{1,200}$/, 'An account\'s id starts with "acct_".')
    .optional()
    .describe("A connected account"),
  columns: z
    .record(z.string().max(200), z.string().min(1).max(200).nullable())
    .optional()
    .describe("For a column, the provider's field that it holds, or null to leave it out"),
  dateOrder: z.enum(["dmy", "mdy"]).optional().describe("How to read a date such as 01/02/2026"),
  timeZone: z
    .string()
    .max(100)
    .refine(isTimeZone, 'Give a time zone\'s name, such as "Europe/Berlin".')
    .optional()
    .describe("Of the times that state none; otherwise UTC"),
  readBudget: readBudget.default(DEFAULT_READ_BUDGET),
});
export type SyncRequest = z.output<typeof syncRequest>;

/** A sync job's `request`. It never holds the rows. */
export type SyncTerms = Omit<SyncRequest, "against" | "more"> & {
  source: string;
  /** False for a first import. */
  hasRows: boolean;
  /** The job whose comparison this one sends. */
  continues?: string;
};

export const rowsRequest = fields({
  rows,
  offset: z.int().min(0).describe("How many rows were uploaded before these"),
  more,
});
export type RowsRequest = z.output<typeof rowsRequest>;

export const sendRequest = fields({ force, readBudget: readBudget.optional() });
export type SendRequest = z.output<typeof sendRequest>;

/** Why the rows do not look like the application's copy of these objects. */
export interface Mismatch {
  message: string;
  /** Whether real drift could look like this, so that `force` may send all the same. */
  canForce: boolean;
}

/** A sync job's `result`. It is stored in plain text, and so holds none of the rows' values. */
export type SyncResult = {
  stage: "uploading" | "comparing" | "compared" | "sending" | "sent";
  rows: number;
  listed: number;
  agreeing: number;
  differing: number;
  missingInApp: number;
  unknownToStripe: number;
  /** What the comparison found to send, less what the destination's rules turn away. */
  toSend: number;
  /** Turned away by the destination's rules. */
  filtered: number;
  sent: number;
  /** Current subscriptions that were sent again, each after an old one of its customer. */
  resent: number;
  reads: number;
  /** The provider's fields that the rows' columns were taken for. */
  fields: string[];
  apiVersion: string;
  mismatch: Mismatch | null;
  warnings: string[];
  /** Until when the differences can be read. Null before the comparison ends, and once they are deleted. */
  differencesUntil: string | null;
  /** The job that went on to send. */
  continuedBy: string | null;
};

export type SyncJob = Omit<JobRecord, "request" | "result"> & {
  request: SyncTerms;
  result: SyncResult;
};

export const differenceKind = z.enum(["differing", "missingInApp", "unknownToStripe"]);
export type DifferenceKind = z.infer<typeof differenceKind>;

export const difference = z.object({
  id: z.string(),
  kind: differenceKind,
  summary: z.string().describe('Such as "status: active at Stripe, canceled here"'),
  fields: z.array(z.object({ field: z.string(), atStripe: z.unknown(), here: z.unknown() })),
  repair: z.string().nullable().describe("The type of the event that a send makes, if any"),
  note: z.string().nullable().describe("Why a send makes none"),
});
export type Difference = z.infer<typeof difference>;
