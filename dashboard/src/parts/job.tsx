import { type ReactNode, useEffect } from "react";
import { describeSync } from "../../../src/model/sync-words.js";
import { api, path } from "../api/client.js";
import { refreshAll, useRead } from "../api/queries.js";
import type { JobRecord, SyncJob } from "../api/types.js";
import { count, words } from "../format.js";
import { Badge, Notice, type Tone } from "../ui/badge.js";
import { Action } from "../ui/buttons.js";
import { Loaded } from "../ui/states.js";

const TONES: Record<JobRecord["status"], Tone> = {
  running: "waiting",
  done: "good",
  failed: "bad",
  cancelled: "neutral",
};

export function JobBadge({ job }: { job: JobRecord }): ReactNode {
  return <Badge tone={TONES[job.status]}>{words(job.status)}</Badge>;
}

export function CancelJob({ job }: { job: JobRecord }): ReactNode {
  return (
    job.status === "running" && (
      <Action small needs="write" run={() => api("POST", path`/jobs/${job.id}/cancel`)}>
        Stop
      </Action>
    )
  );
}

export function describeProgress(job: JobRecord): string {
  const { action, result, done, total } = job;
  if (action === "sync") return describeSync(job as SyncJob);
  const figure = (name: string): string => count(Number(result?.[name] ?? 0));
  if (action === "reconcile")
    return `${figure("listed")} listed, ${figure("known")} known, ${figure("recovered")} recovered`;
  const skipped = result?.skipped ? `, ${figure("skipped")} skipped` : "";
  return `${count(done)} of ${count(total)} ${action === "discard" ? "discarded" : "queued"}${skipped}`;
}

export function JobProgress({ id }: { id: string }): ReactNode {
  const job = useRead<JobRecord>(path`/jobs/${id}`, (read) =>
    read && read.status !== "running" ? false : 500,
  );
  const status = job.data?.status;
  useEffect(() => {
    if (status === "done") void refreshAll();
  }, [status]);
  return (
    <Loaded query={job}>
      {(read) => (
        <>
          <div className="row spread">
            <div className="row" role="status">
              <JobBadge job={read} /> {describeProgress(read)}
            </div>
            <CancelJob job={read} />
          </div>
          <progress
            aria-label="Progress"
            max={read.total || 1}
            value={status === "done" ? read.total || 1 : read.done}
          />
          {read.error && <Notice tone="bad">{read.error}</Notice>}
        </>
      )}
    </Loaded>
  );
}
