import type { ReactNode } from "react";
import { path, type Query, withQuery } from "../api/client.js";
import { useAll, useRead } from "../api/queries.js";
import type {
  DeadLetterGroup,
  DeliveryDetail,
  DeliveryRecord,
  Page as Paged,
} from "../api/types.js";
import { count, outcome } from "../format.js";
import { useBulk } from "../parts/bulk.js";
import { DestinationLink } from "../parts/destination-name.js";
import { href } from "../router.js";
import { Badge } from "../ui/badge.js";
import { LinkButton } from "../ui/buttons.js";
import { Card, Page } from "../ui/layout.js";
import { Empty, Listed } from "../ui/states.js";
import { Table } from "../ui/table.js";
import { Time } from "../ui/time.js";

function filterOf(group: DeadLetterGroup): Query {
  const { destination, destinationDeleted, error, responseStatus } = group;
  return {
    status: "failed",
    destination,
    destinationDeleted: String(destinationDeleted),
    error: error ?? undefined,
    responseStatus: responseStatus ?? undefined,
  };
}

function LatestHint({ id }: { id: string }): ReactNode {
  const attempt = useRead<DeliveryDetail>(path`/deliveries/${id}`, false).data?.attempts.at(-1);
  return (
    <div className="cause">
      <small>{attempt?.hint}</small>
      <code>{attempt?.responseBody}</code>
    </div>
  );
}

/** The newest delivery speaks for its group. */
function Cause({ of }: { of: DeadLetterGroup }): ReactNode {
  const route = withQuery("/deliveries", { ...filterOf(of), limit: 1 });
  const newest = useRead<Paged<DeliveryRecord>>(route, false).data?.data[0];
  return (
    <>
      <Badge tone="bad">{of.error ? outcome(of) : "Unknown"}</Badge>
      {newest && <LatestHint id={newest.id} />}
    </>
  );
}

export function DeadLetters(): ReactNode {
  const groups = useAll<DeadLetterGroup>("/stats/dead-letters");
  const bulk = useBulk();
  return (
    <Page
      title="Dead letters"
      about="Deliveries that ran out of retries, by cause. Fix the cause, then retry."
      actions={
        Boolean(groups.data?.length) &&
        bulk.button(
          "Retry all",
          { action: "retry", filter: { status: "failed" } },
          { look: "primary" },
        )
      }
    >
      <Card flush>
        <Listed
          query={groups}
          empty={<Empty title="No dead letters">No delivery is out of retries.</Empty>}
        >
          {(rows) => (
            <Table
              rows={rows}
              keyOf={(row) => JSON.stringify(filterOf(row))}
              columns={[
                {
                  title: "Cause",
                  kind: "text",
                  cell: (row) => <Cause of={row} />,
                },
                {
                  title: "Destination",
                  cell: (row) => <DestinationLink of={row} />,
                },
                {
                  title: "Deliveries",
                  kind: "number",
                  cell: (row) => <strong>{count(row.count)}</strong>,
                },
                {
                  title: "Newest",
                  cell: (row) => (
                    <>
                      <Time at={row.newestAt} />
                      <small>
                        oldest <Time at={row.oldestAt} />
                      </small>
                    </>
                  ),
                },
                {
                  title: "Actions",
                  kind: "actions",
                  cell: (row) => (
                    <>
                      <LinkButton small href={href("/deliveries", filterOf(row))}>
                        Inspect
                      </LinkButton>
                      {bulk.button(
                        "Discard",
                        { action: "discard", filter: filterOf(row) },
                        { small: true },
                      )}
                      {bulk.button(
                        "Replay",
                        { action: "replay", filter: filterOf(row) },
                        { small: true },
                      )}
                      {bulk.button(
                        "Retry",
                        { action: "retry", filter: filterOf(row) },
                        { small: true },
                      )}
                    </>
                  ),
                },
              ]}
            />
          )}
        </Listed>
      </Card>
      {bulk.dialog}
    </Page>
  );
}
