import { type ReactNode, useEffect, useRef, useState } from "react";
import { api, path, type Query, withQuery } from "../api/client.js";
import { LIVE_MS, usePages, useRead } from "../api/queries.js";
import type { DeliveryRecord, DeliveryStatus, EventRecord, Page as Paged } from "../api/types.js";
import { NONE } from "../format.js";
import { DeliveryBadge } from "../parts/delivery.js";
import { EventDetail, EventTags, type WholeEvent } from "../parts/event-detail.js";
import { SelectFilter } from "../parts/filters.js";
import { HistoryFilters } from "../parts/history-filters.js";
import { go, href, useLocation } from "../router.js";
import { Badge } from "../ui/badge.js";
import { Choice, IconButton } from "../ui/buttons.js";
import { Page } from "../ui/layout.js";
import { Empty, Listed, Loaded } from "../ui/states.js";
import { Time } from "../ui/time.js";

type Row = EventRecord & { status: DeliveryStatus | "unrouted" | "unknown" };

const WORST_FIRST: DeliveryStatus[] = ["failed", "pending", "delivered", "skipped", "discarded"];

/** A page of events, each with the worst status among its deliveries. */
async function readRows({ cursor, ...filter }: Query): Promise<Paged<Row>> {
  const page = await api<Paged<EventRecord>>("GET", withQuery("/events", { ...filter, cursor }));
  if (page.data.length === 0) return { ...page, data: [] };
  const span = {
    since: page.data.at(-1)?.receivedAt,
    until: page.data[0]?.receivedAt,
    limit: 1000,
  };
  const deliveries = await api<Paged<DeliveryRecord>>(
    "GET",
    withQuery("/deliveries", { ...filter, ...span }),
  );
  const data = page.data.map((event): Row => {
    const own = deliveries.data.filter(({ eventId }) => eventId === event.id);
    const worst = WORST_FIRST.find((one) => own.some(({ status }) => status === one));
    // If some deliveries were not read, an event's worst status is known only where it is a failure.
    const isCertain = deliveries.nextCursor === null || worst === "failed";
    return { ...event, status: isCertain ? (worst ?? "unrouted") : "unknown" };
  });
  return { ...page, data };
}

function Status({ status }: Pick<Row, "status">): ReactNode {
  if (status === "unknown") return NONE;
  return status === "unrouted" ? (
    <Badge tone="neutral">Unrouted</Badge>
  ) : (
    <DeliveryBadge status={status} />
  );
}

function Selected({ id, close }: { id: string; close: () => void }): ReactNode {
  const event = useRead<WholeEvent>(path`/events/${id}`, false);
  const panel = useRef<HTMLElement>(null);
  useEffect(() => panel.current?.focus({ preventScroll: true }), []);
  useEffect(() => {
    if (matchMedia("(max-width: 1100px)").matches) scrollTo(0, 0);
  }, []);
  return (
    <article
      className="card event-detail"
      aria-label="Event"
      ref={panel}
      tabIndex={-1}
      onKeyDown={({ key }) =>
        key === "Escape" && !document.querySelector("dialog[open]") && close()
      }
    >
      <div className="card-head">
        <div className="row">
          <h2>{event.data?.provider.eventType ?? "Event"}</h2>
          {event.data && <EventTags event={event.data} />}
        </div>
        <IconButton icon="bad" label="Close the event" onClick={close} />
      </div>
      <Loaded query={event}>{(read) => <EventDetail event={read} />}</Loaded>
    </article>
  );
}

export function Events({ selected }: { selected: string | undefined }): ReactNode {
  const { query } = useLocation();
  const [updates, setUpdates] = useState<"live" | "paused">("live");
  // A search of the bodies is expensive, so its results are not refreshed.
  const isLive = updates === "live" && !query.q;
  const events = usePages<Row>("/events", query, { everyMs: isLive && LIVE_MS, read: readRows });
  const empty =
    Object.keys(query).length > 0 ? (
      <Empty title="No events match">
        Take a filter away. A refused request is under Rejections.
      </Empty>
    ) : (
      <Empty title="No events yet">
        They appear here as they arrive. A refused request is under Rejections.
      </Empty>
    );
  function close(): void {
    const row = document.querySelector<HTMLElement>('.event-row[aria-current="true"]');
    go("/events", query);
    requestAnimationFrame(() => row?.focus());
  }
  return (
    <Page
      title="Events"
      actions={
        !query.q && (
          <Choice
            label="Updates"
            options={{ live: "Live", paused: "Paused" }}
            value={updates}
            onChange={setUpdates}
          />
        )
      }
    >
      <HistoryFilters own={["matched"]}>
        <SelectFilter
          name="matched"
          label="Routing"
          options={{ true: "Routed", false: "Unrouted" }}
        />
      </HistoryFilters>
      <div className="split" data-open={selected !== undefined}>
        <div className="card event-list">
          <Listed query={events} empty={empty}>
            {(rows) => (
              <>
                <div className="event-row event-head" aria-hidden="true">
                  {["Status", "Type", "Object", "Customer", "Source", "Received"].map((title) => (
                    <span key={title}>{title}</span>
                  ))}
                </div>
                <ul aria-label="Events">
                  {rows.map((row) => (
                    <li key={row.id}>
                      <a
                        className="event-row"
                        href={href(path`/events/${row.id}`, query)}
                        aria-current={
                          selected !== undefined &&
                          [row.id, row.provider.sourceId].includes(selected)
                        }
                      >
                        <span>
                          <Status status={row.status} />
                        </span>
                        <span className="name">{row.provider.eventType}</span>
                        <code>{row.objectId ?? NONE}</code>
                        <code className="extra">{row.customerId ?? NONE}</code>
                        <span className="extra">{row.source}</span>
                        <Time at={row.receivedAt} />
                      </a>
                    </li>
                  ))}
                </ul>
              </>
            )}
          </Listed>
        </div>
        {selected && <Selected key={selected} id={selected} close={close} />}
      </div>
    </Page>
  );
}
