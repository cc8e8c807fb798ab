import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useEffect, useState } from "react";
import { api, type Query } from "../api/client.js";
import { useCan } from "../api/session.js";
import type { BulkAction, JobRecord } from "../api/types.js";
import { plural, words } from "../format.js";
import { Notice } from "../ui/badge.js";
import { Button, type Look } from "../ui/buttons.js";
import { Dialog } from "../ui/dialog.js";
import { Check } from "../ui/fields.js";
import { Facts } from "../ui/layout.js";
import { Loading } from "../ui/states.js";
import { JobProgress } from "./job.js";

export interface Bulk {
  action: BulkAction;
  filter: Query;
}

const MEANINGS: Record<BulkAction, string> = {
  retry: "Each is tried again now, under the same webhook-id.",
  replay:
    "Each is sent as a new delivery with a new webhook-id, so the handler may process it again.",
  discard: "None is tried again. Their history stays.",
  backfill: "Each event that the destination's rules take, and that it never had, is sent to it.",
};

const LABELS: Record<string, string> = {
  "provider.eventType": "Type",
  responseStatus: "Response",
  q: "Text in the body",
};

function BulkSteps({ action, filter, close }: Bulk & { close: () => void }): ReactNode {
  const [isCurrent, setCurrent] = useState(false);
  const start = (dryRun: boolean): Promise<JobRecord> =>
    api("POST", "/jobs", { action, filter, dryRun, payload: isCurrent ? "current" : "snapshot" });
  const counted = useMutation({ mutationFn: () => start(true) });
  const started = useMutation({ mutationFn: () => start(false) });
  useEffect(() => counted.mutate(), [counted.mutate]);

  if (started.data) {
    return (
      <div className="stack">
        <JobProgress id={started.data.id} />
        <div className="row spread">
          <small>It goes on if you leave. Jobs lists it.</small>
          <Button look="primary" autoFocus onClick={close}>
            Done
          </Button>
        </div>
      </div>
    );
  }
  if (counted.error) return <Notice tone="bad">{counted.error.message}</Notice>;
  if (!counted.data) return <Loading />;
  const matched = plural(counted.data.total, "delivery", "deliveries");
  return (
    <div className="stack">
      <p>
        This takes <strong>{matched}</strong>. {MEANINGS[action]}
      </p>
      <Facts
        of={Object.fromEntries(
          Object.entries(filter).map(([name, value]) => [
            LABELS[name] ?? words(name),
            value && <code key={name}>{value}</code>,
          ]),
        )}
      />
      {(action === "retry" || action === "replay") && (
        <Check
          label="Apply the current transform"
          help="Otherwise each sends what it sent before."
          checked={isCurrent}
          onChange={({ target }) => setCurrent(target.checked)}
        />
      )}
      {started.error && <Notice tone="bad">{started.error.message}</Notice>}
      <div className="row end">
        <Button onClick={close}>Cancel</Button>
        <Button
          look={action === "discard" ? "danger" : "primary"}
          disabled={counted.data.total === 0 || started.isPending}
          onClick={() => started.mutate()}
        >
          {words(action)} {matched}
        </Button>
      </div>
    </div>
  );
}

/** The page holds the dialog, since the row whose button opened it may go while the job runs. */
export function useBulk(): {
  button: (label: string, bulk: Bulk, look?: Look) => ReactNode;
  dialog: ReactNode;
} {
  const [asked, ask] = useState<Bulk>();
  const canWrite = useCan("write");
  return {
    button: (label, bulk, look) =>
      canWrite && (
        <Button {...look} onClick={() => ask(bulk)}>
          {label}
        </Button>
      ),
    dialog: asked && (
      <Dialog title={`${words(asked.action)} in bulk`} onClose={() => ask(undefined)}>
        {(close) => <BulkSteps {...asked} close={close} />}
      </Dialog>
    ),
  };
}
