import type { ReactNode } from "react";
import { path } from "../api/client.js";
import { LIVE_MS, useAll, useRead } from "../api/queries.js";
import type { EventRecord, Page, RoutingRecord, TimelineEntry } from "../api/types.js";
import { exact, plural, size, words } from "../format.js";
import { href } from "../router.js";
import { Notice, Tag } from "../ui/badge.js";
import { Id } from "../ui/copy.js";
import { Facts } from "../ui/layout.js";
import { Loaded } from "../ui/states.js";
import { StoredBody } from "./body.js";
import { Delivery } from "./delivery.js";

export type WholeEvent = EventRecord & { headers: Record<string, string> };

export function EventTags({ event }: { event: EventRecord }): ReactNode {
  return (
    <>
      {event.origin !== "received" && <Tag>{words(event.origin)}</Tag>}
      {event.livemode === false && <Tag>Test mode</Tag>}
      {event.payload === "thin" && <Tag>Thin</Tag>}
    </>
  );
}

export function TimelineLink({ id }: { id: string }): ReactNode {
  return <Id id={id} href={href(path`/timeline/${id}`)} />;
}

export function EventDeliveries({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useRead<Page<TimelineEntry>>(path`/timeline/${id}`, LIVE_MS)}>
      {({ data }) => {
        const deliveries = data.find((entry) => entry.id === id)?.deliveries ?? [];
        if (deliveries.length === 0)
          return <p className="muted">No destination took this event.</p>;
        return deliveries
          .toSorted((a, b) => a.destination.localeCompare(b.destination))
          .map((delivery) => <Delivery key={delivery.id} delivery={delivery} />);
      }}
    </Loaded>
  );
}

function PassedOver({ id }: { id: string }): ReactNode {
  const passed =
    useAll<RoutingRecord>(path`/events/${id}/routing`).data?.filter(({ routed }) => !routed) ?? [];
  if (passed.length === 0) return null;
  return (
    <details className="attempt">
      <summary>Why {plural(passed.length, "destination")} did not take it</summary>
      <div className="stack">
        <Facts of={Object.fromEntries(passed.map((one) => [one.destination, one.explanation]))} />
      </div>
    </details>
  );
}

function factsOf(event: EventRecord): Record<string, ReactNode> {
  const { provider, source, objectId, customerId, requestId, account, duplicates, duplicateOf } =
    event;
  const differed = event.duplicateBodyDiffers ? ", with a different body" : "";
  return {
    Event: <Id id={event.id} />,
    "Provider's id": provider.sourceId && <Id id={provider.sourceId} />,
    Received: exact(event.receivedAt),
    Source: (
      <div className="row">
        <a href={href(path`/sources/${source}`)}>{source}</a>
        <Tag>{provider.verified ? "Verified" : "No signature checked"}</Tag>
      </div>
    ),
    Object: objectId && <TimelineLink id={objectId} />,
    Customer: customerId && <TimelineLink id={customerId} />,
    Request: requestId && <TimelineLink id={requestId} />,
    Account: account && <Id id={account} href={href("/events", { account })} />,
    "API version": provider.apiVersion,
    Copies: duplicates > 0 && `${duplicates} dropped${differed}`,
    Repeats: duplicateOf && <Id id={duplicateOf} href={href(path`/events/${duplicateOf}`)} />,
  };
}

export function EventDetail({ event }: { event: WholeEvent }): ReactNode {
  const { id, erased, expectedApiVersion, headers } = event;
  return (
    <>
      <section className="stack">
        <Facts of={factsOf(event)} />
        {expectedApiVersion && (
          <Notice tone="warning">
            It was recovered in the account's API version, and the endpoint uses{" "}
            {expectedApiVersion}.
          </Notice>
        )}
      </section>
      <section className="stack">
        <h3>Deliveries</h3>
        <EventDeliveries id={id} />
        <PassedOver id={id} />
      </section>
      <section className="stack">
        <div className="row spread">
          <h3>Body</h3>
          <small>{size(event.size)}</small>
        </div>
        {erased ? (
          <p className="muted">The body was erased.</p>
        ) : (
          <StoredBody route={path`/events/${id}/body`} />
        )}
        {Object.keys(headers).length > 0 && (
          <details className="attempt">
            <summary>Request headers</summary>
            <Facts of={headers} />
          </details>
        )}
      </section>
    </>
  );
}
