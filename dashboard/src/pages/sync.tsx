import { type ReactNode, useState } from "react";
import { api, path } from "../api/client.js";
import { usePages, useRead } from "../api/queries.js";
import type { Difference, JobRecord, SyncJob } from "../api/types.js";
import { count, plural } from "../format.js";
import { JobProgress } from "../parts/job.js";
import { go, href } from "../router.js";
import { Notice } from "../ui/badge.js";
import { Action, Choice, LinkButton } from "../ui/buttons.js";
import { Ask } from "../ui/dialog.js";
import { Check, Input } from "../ui/fields.js";
import { Card, Facts, Page } from "../ui/layout.js";
import { Redirect } from "../ui/redirect.js";
import { Empty, Listed, Loaded } from "../ui/states.js";
import { Table } from "../ui/table.js";
import { Time } from "../ui/time.js";

const KINDS = {
  "": "All",
  differing: "Differing",
  missingInApp: "Missing here",
  unknownToStripe: "Unknown to Stripe",
};

function Send({ job: { id, status, request, result } }: { job: SyncJob }): ReactNode {
  const { stage, toSend, sent, mismatch, continuedBy, differencesUntil } = result;
  const isReady = status !== "running" && (stage === "compared" || stage === "sending");
  const isKept = !request.hasRows || differencesUntil !== null;
  const doubt = stage === "compared" ? mismatch : null;
  if (!isReady || !isKept || continuedBy !== null || request.destination === undefined) return null;
  if (toSend <= sent || doubt?.canForce === false) return null;
  const events = plural(toSend - sent, "event");
  async function send(field: (name: string) => string): Promise<void> {
    const body = { force: field("force") !== "", readBudget: Number(field("budget")) || undefined };
    const next = await api<SyncJob>("POST", path`/jobs/${id}/send`, body);
    go(path`/jobs/${next.id}`);
  }
  return (
    <Ask
      needs="write"
      look="primary"
      label={`Send ${events}`}
      title={`Send ${events} to ${request.destination}`}
      verb="Send"
      run={send}
    >
      <p>
        Each object is read again, and sent as updated, or as deleted if it has ended. No other
        destination gets them.
      </p>
      {doubt && (
        <Check required name="force" label="These differences are real" help={doubt.message} />
      )}
      {status === "failed" && stage === "sending" && (
        <Input name="budget" type="number" min={1} label="Most reads in 30 days" help="Optional." />
      )}
    </Ask>
  );
}

function Differences({ id, until }: { id: string; until: string }): ReactNode {
  const [kind, setKind] = useState<keyof typeof KINDS>("");
  const route = path`/jobs/${id}/differences`;
  const differences = usePages<Difference>(route, { kind }, { everyMs: false });
  return (
    <>
      <Card
        flush
        title="Differences"
        actions={<Choice label="Kind" options={KINDS} value={kind} onChange={setKind} />}
      >
        <Listed query={differences} more="Show more" empty={<Empty title="None" />}>
          {(rows) => (
            <Table
              rows={rows}
              keyOf={(row) => row.id}
              columns={[
                {
                  title: "Object",
                  cell: (row) => <a href={href(path`/timeline/${row.id}`)}>{row.id}</a>,
                },
                { title: "Difference", kind: "text", cell: (row) => row.summary },
                {
                  title: "Repair",
                  kind: "text",
                  cell: ({ repair, note }) => (repair ? <code>{repair}</code> : (note ?? "None")),
                },
              ]}
            />
          )}
        </Listed>
      </Card>
      <div className="row spread">
        <small>
          The differences are stored encrypted, and deleted <Time at={until} />.
        </small>
        <Action small needs="write" run={() => api("DELETE", route)}>
          Delete them now
        </Action>
      </div>
    </>
  );
}

function Report({ job }: { job: SyncJob }): ReactNode {
  const { id, request, result } = job;
  const { source, destination, account, continues, hasRows } = request;
  const jobLink = (other?: string | null): ReactNode =>
    other && <a href={href(path`/jobs/${other}`)}>{other}</a>;
  const actions = (
    <>
      {result.sent > 0 && (
        <LinkButton href={href("/deliveries", { destination, origin: "synced" })}>
          Deliveries
        </LinkButton>
      )}
      <Send job={job} />
    </>
  );
  const isPastComparing = result.stage !== "uploading" && result.stage !== "comparing";
  return (
    <Page title={`Sync of ${request.object}s`} parent={["Jobs", href("/jobs")]} actions={actions}>
      <Card>
        <JobProgress id={id} />
        {result.mismatch && job.error === null && (
          <Notice tone="warning">{result.mismatch.message}</Notice>
        )}
        {result.warnings.map((warning) => (
          <Notice key={warning} tone="warning">
            {warning}
          </Notice>
        ))}
        <Facts
          of={{
            Source: <a href={href(path`/sources/${source}`)}>{source}</a>,
            Account: account,
            Destination: destination,
            "API version": result.apiVersion,
            Rows: hasRows && `${count(result.rows)}, of which ${count(result.agreeing)} agree`,
            "Compared by": hasRows && ["id", ...result.fields].join(", "),
            "Turned away": result.filtered > 0 && count(result.filtered),
            "Current ones sent again": result.resent > 0 && count(result.resent),
            "Goes on from": jobLink(continues),
            "Sent by": jobLink(result.continuedBy),
          }}
        />
      </Card>
      {result.differencesUntil !== null && <Differences id={id} until={result.differencesUntil} />}
      {hasRows && isPastComparing && result.differencesUntil === null && (
        <p className="muted">The differences have been deleted.</p>
      )}
    </Page>
  );
}

export function SyncPage({ id }: { id: string }): ReactNode {
  const job = useRead<JobRecord>(path`/jobs/${id}`);
  return (
    <Loaded query={job}>
      {(read) =>
        read.action === "sync" ? <Report job={read as SyncJob} /> : <Redirect to="/jobs" />
      }
    </Loaded>
  );
}
