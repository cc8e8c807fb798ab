import type { ReactNode } from "react";
import { path } from "../api/client.js";
import { LIVE_MS, usePages } from "../api/queries.js";
import type { JobRecord } from "../api/types.js";
import { plural, words } from "../format.js";
import { isObject } from "../json.js";
import { CancelJob, describeProgress, JobBadge } from "../parts/job.js";
import { href } from "../router.js";
import { Card, Page } from "../ui/layout.js";
import { Empty, Listed } from "../ui/states.js";
import { Table } from "../ui/table.js";
import { Time } from "../ui/time.js";

function scopeOf({ request }: JobRecord): string {
  const { source, object, destination } = request;
  const filter = isObject(request.filter) ? request.filter : { source, object, destination };
  return Object.entries(filter)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${value}`)
    .join(" ");
}

function progressOf(job: JobRecord): string {
  const isCount = job.dryRun && job.action !== "reconcile" && job.action !== "sync";
  return job.error ?? (isCount ? plural(job.total, "match", "matches") : describeProgress(job));
}

export function Jobs(): ReactNode {
  const jobs = usePages<JobRecord>("/jobs", {}, { everyMs: LIVE_MS });
  return (
    <Page title="Jobs" about="Bulk actions, reconciliations and syncs that someone asked for.">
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
                      {job.action === "sync" ? (
                        <a href={href(path`/jobs/${job.id}`)}>Sync</a>
                      ) : (
                        words(job.action)
                      )}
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
