/** Prints what a sync found, a page of differences at a time. */

import { once } from "node:events";
import type { Page } from "../../model/paging.js";
import type { Difference, DifferenceKind, SyncJob } from "../../model/records/sync.js";
import { counted, figure } from "../../model/text.js";
import type { ApiClient } from "../api-client.js";
import { path } from "../commands/frame.js";
import { type Lines, note, print } from "../output.js";

async function* pagesOf(
  api: ApiClient,
  id: string,
  kind?: DifferenceKind,
): AsyncGenerator<Difference[]> {
  let cursor: string | undefined;
  do {
    const query = { limit: 1000, cursor, kind };
    const target = path`/jobs/${id}/differences`;
    const page = await api.json<Page<Difference>>("GET", target, { query, has: "data" });
    yield page.data;
    // A slow reader, such as a pager, must not make the output pile up in memory.
    if (process.stdout.writableNeedDrain) await once(process.stdout, "drain").catch(() => {});
    cursor = page.nextCursor ?? undefined;
  } while (cursor !== undefined);
}

export async function printDifferences(
  api: ApiClient,
  id: string,
  kind?: DifferenceKind,
): Promise<void> {
  for await (const page of pagesOf(api, id, kind)) {
    print(page.map(({ id, summary, note }) => `${id}  ${summary}${note ? `. ${note}` : ""}`));
  }
}

/** The job, with every difference in a field `differences`. That is null if they cannot be read. */
export async function printJobAsJson(
  api: ApiClient,
  job: SyncJob,
  kind?: DifferenceKind,
): Promise<void> {
  const head = JSON.stringify({ ...job, differences: null }, null, 2).split("\n");
  if (job.result.differencesUntil === null) return print(head);
  print([...head.slice(0, -2), '  "differences": [']);
  // Each line is held back until it is known whether a comma follows it.
  let held: string[] = [];
  for await (const page of pagesOf(api, job.id, kind)) {
    const lines = [...held, ...page.map((one) => `    ${JSON.stringify(one)}`)];
    held = lines.splice(-1);
    print(lines.map((line) => `${line},`));
  }
  print([...held, "  ]", "}"]);
}

export function countLines({ request, result }: SyncJob): Lines {
  const isWhole = result.stage !== "uploading" && result.stage !== "comparing";
  const rows: [string, number | string][] = [
    [isWhole ? "Stripe listed" : "Listed so far", result.listed],
  ];
  if (request.hasRows) {
    rows.push(
      ["Rows read", result.rows],
      ["Compared by", ["id", ...result.fields].join(", ")],
      ["Agreeing", result.agreeing],
      ["Differing", result.differing],
      ["Missing here", result.missingInApp],
      ["Unknown to Stripe", result.unknownToStripe],
    );
  }
  if (result.filtered > 0) rows.push(["Turned away", result.filtered]);
  rows.push(["To send", result.toSend], ["API reads", result.reads]);
  return rows.map(
    ([label, value]) => `${label.padEnd(19)}${typeof value === "number" ? figure(value) : value}`,
  );
}

export function sentLine({ request, result }: SyncJob): string {
  const deliveries = `hookledger deliveries list --destination ${request.destination} --origin synced`;
  const resent =
    result.resent > 0
      ? ` After old ones, ${counted(result.resent, "current subscription")} went again.`
      : "";
  return `Queued ${counted(result.sent, "event")} for "${request.destination}" in all, with ${counted(result.reads, "API read")}.${resent} Only a new export and comparison show that the rows are right. To see how the events fare: ${deliveries}`;
}

/** Leaves out the warnings that `earlier` had, which have been shown. */
export function noteWarnings({ result }: SyncJob, earlier?: SyncJob): void {
  const fresh = result.warnings.filter((one) => !earlier?.result.warnings.includes(one));
  for (const warning of fresh) note(`warning: ${warning}`);
}
