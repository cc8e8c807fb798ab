import type { ReactNode } from "react";
import { LIVE_MS, usePages } from "../api/queries.js";
import type { JobRecord } from "../api/types.js";
import { plural, words } from "../format.js";
import { isObject } from "../json.js";
import { CancelJob, describeProgress, JobBadge } from "../parts/job.js";
import { Card, Page } from "../ui/layout.js";
import { Empty, Listed } from "../ui/states.js";
import { Table } from "../ui/table.js";
import { Time } from "../ui/time.js";

function scopeOf({ request }: JobRecord): string {
  const filter = isObject(request.filter) ? request.filter : { source: request.source };
  return Object.entries(filter)
    .map(([name, value]) => `${name}=${value}`)
    .join(" ");
}

function progressOf(job: JobRecord): string {
  const isCount = job.dryRun && job.action !== "reconcile";
  return job.error ?? (isCount ? plural(job.total, "match", "matches") : describeProgress(job));
}

export function Jobs(): ReactNode {
  const jobs = usePages<JobRecord>("/jobs", {}, { everyMs: LIVE_MS });
  return (
    <Page title="Jobs" about="Bulk actions and reconciliations that someone asked for.">
      <Card flush>
        <Listed
          query={jobs}
          empty={<Empty title="No jobs yet">Start one from Dead letters or Deliveries.</Empty>}
        >
          {(rows) => (
            <Table
              rows={rows}
              keyOf={({ id }) => id}
              columns={[
                {
                  title: "Action",
                  cell: (job) => (
                    <span className="name">
                      {words(job.action)}
                      {job.dryRun && " (dry run)"}
                    </span>
                  ),
                },
                { title: "Status", cell: (job) => <JobBadge job={job} /> },
                { title: "Of", kind: "text", cell: (job) => <code>{scopeOf(job)}</code> },
                { title: "Progress", kind: "text", cell: progressOf },
                { title: "Started", cell: (job) => <Time at={job.createdAt} /> },
                { title: "Actions", kind: "actions", cell: (job) => <CancelJob job={job} /> },
              ]}
            />
          )}
        </Listed>
      </Card>
    </Page>
  );
}
