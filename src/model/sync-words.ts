import type { SyncJob } from "./records/sync.js";
import { counted, figure } from "./text.js";

/** How a sync stands, in the same words on the command line and in the dashboard. */
export function describeSync({ request, result }: SyncJob): string {
  const { stage, rows, listed, differing, missingInApp, unknownToStripe, sent, toSend } = result;
  if (stage === "uploading") return `${counted(rows, "row")} uploaded`;
  const parts = [`${figure(listed)} listed`];
  if (request.hasRows) {
    parts.push(
      `${figure(differing)} differing`,
      `${figure(missingInApp)} missing here`,
      `${figure(unknownToStripe)} unknown to Stripe`,
    );
  }
  if (stage === "sending" || stage === "sent")
    parts.push(`${figure(sent)} of ${figure(Math.max(sent, toSend))} queued`);
  return [...parts, counted(result.reads, "read")].join(", ");
}
