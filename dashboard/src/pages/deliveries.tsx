import type { ReactNode } from "react";
import { path } from "../api/client.js";
import { LIVE_MS, usePages, useRead } from "../api/queries.js";
import type { DeliveryRecord } from "../api/types.js";
import { NONE, outcome } from "../format.js";
import { useBulk } from "../parts/bulk.js";
import { DeliveryBadge, Resend } from "../parts/delivery.js";
import { destinationName } from "../parts/destination-name.js";
import { NameFilter, SelectFilter } from "../parts/filters.js";
import { HistoryFilters } from "../parts/history-filters.js";
import { href, useLocation } from "../router.js";
import { Card, Page } from "../ui/layout.js";
import { Redirect } from "../ui/redirect.js";
import { Empty, Listed, Loaded } from "../ui/states.js";
import { Table } from "../ui/table.js";
import { Time } from "../ui/time.js";

const STATUSES = {
  delivered: "Delivered",
  pending: "Pending",
  failed: "Failed",
  skipped: "Skipped",
  discarded: "Discarded",
};

/** A delivery is shown with its event. */
export function DeliveryLink({ id }: { id: string }): ReactNode {
  return (
    <Page title="Delivery">
      <Loaded query={useRead<DeliveryRecord>(path`/deliveries/${id}`, false)}>
        {({ eventId }) => <Redirect to={path`/events/${eventId}?about=${eventId}`} />}
      </Loaded>
    </Page>
  );
}

export function Deliveries(): ReactNode {
  const { query: filter } = useLocation();
  const deliveries = usePages<DeliveryRecord>("/deliveries", filter, {
    everyMs: !filter.q && LIVE_MS,
  });
  const bulk = useBulk();
  const isFiltered = Object.keys(filter).length > 0;
  const isOpen = filter.status !== "delivered";
  return (
    <Page
      title="Deliveries"
      about="One event for one destination. Filter them to act on many at once."
      actions={
        isFiltered && (
          <>
            {isOpen && bulk.button("Discard all", { action: "discard", filter })}
            {bulk.button("Replay all", { action: "replay", filter })}
            {isOpen && bulk.button("Retry all", { action: "retry", filter }, { look: "primary" })}
          </>
        )
      }
    >
      <HistoryFilters own={["destination", "status"]}>
        <NameFilter name="destination" label="Destination" />
        <SelectFilter name="status" label="Status" options={STATUSES} />
      </HistoryFilters>
      <Card flush>
        <Listed
          query={deliveries}
          empty={<Empty title={isFiltered ? "No deliveries match" : "No deliveries yet"} />}
        >
          {(rows) => (
            <Table
              rows={rows}
              keyOf={({ id }) => id}
              columns={[
                {
                  title: "Event",
                  kind: "text",
                  cell: ({ eventId, provider }) => (
                    <a className="name" href={href(path`/events/${eventId}`, { about: eventId })}>
                      {provider.eventType}
                    </a>
                  ),
                },
                { title: "Status", cell: ({ status }) => <DeliveryBadge status={status} /> },
                { title: "Destination", cell: destinationName },
                {
                  title: "Last response",
                  cell: (row) => (row.attemptCount > 0 || row.error ? outcome(row) : NONE),
                },
                { title: "Attempts", kind: "number", cell: ({ attemptCount }) => attemptCount },
                { title: "Next try", cell: (row) => <Time at={row.nextAttemptAt} /> },
                { title: "Created", cell: (row) => <Time at={row.createdAt} /> },
                { title: "Actions", kind: "actions", cell: (row) => <Resend delivery={row} /> },
              ]}
            />
          )}
        </Listed>
      </Card>
      {bulk.dialog}
    </Page>
  );
}
