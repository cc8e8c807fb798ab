import type { ReactNode } from "react";
import { api, path } from "../api/client.js";
import { usePages } from "../api/queries.js";
import type { TimelineEntry } from "../api/types.js";
import { exact, outcome, plural } from "../format.js";
import { DeliveryBadge, DeliveryTags } from "../parts/delivery.js";
import { EventTags, TimelineLink } from "../parts/event-detail.js";
import { href } from "../router.js";
import { Notice, Tag } from "../ui/badge.js";
import { Copy } from "../ui/copy.js";
import { Ask } from "../ui/dialog.js";
import { Card, Page } from "../ui/layout.js";
import { Empty, Listed } from "../ui/states.js";

function Erase({ id }: { id: string }): ReactNode {
  return (
    <Ask
      needs="admin"
      look="danger"
      label="Erase this customer"
      title={`Erase ${id}?`}
      verb="Erase for good"
      run={() => api<{ events: number; discarded: number }>("POST", path`/customers/${id}/erase`)}
      result={({ events, discarded }) => (
        <Notice tone="good">
          Erased {plural(events, "event")}, and discarded{" "}
          {plural(discarded, "delivery", "deliveries")}.
        </Notice>
      )}
    >
      <p>
        This removes the bodies and responses of this customer's events, and discards what is not
        yet delivered. It cannot be undone.
      </p>
    </Ask>
  );
}

function Entry({ entry, about }: { entry: TimelineEntry; about: string }): ReactNode {
  const { id, provider, receivedAt, objectId, deliveries } = entry;
  return (
    <li>
      <div className="row spread">
        <div className="row">
          <a className="name" href={href(path`/events/${id}`, { about })}>
            {provider.eventType}
          </a>
          <EventTags event={entry} />
          {entry.erased && <Tag>Erased</Tag>}
        </div>
        <time className="muted" dateTime={receivedAt}>
          {exact(receivedAt)}
        </time>
      </div>
      {objectId && objectId !== about && (
        <div>
          <TimelineLink id={objectId} />
        </div>
      )}
      {deliveries.length === 0 && <p className="muted">No destination took it.</p>}
      {deliveries.map((delivery) => (
        <div className="row" key={delivery.id}>
          <DeliveryBadge status={delivery.status} />
          {delivery.destination}
          {delivery.attemptCount > 0 && (
            <span className="muted">
              {outcome(delivery)}, {plural(delivery.attemptCount, "attempt")}
            </span>
          )}
          <DeliveryTags of={delivery} />
          <span className="muted">{delivery.waitingFor ?? delivery.skippedFor}</span>
        </div>
      ))}
    </li>
  );
}

export function Timeline({ id }: { id: string }): ReactNode {
  const entries = usePages<TimelineEntry>(path`/timeline/${id}`);
  const isCustomer = entries.data?.some(({ customerId }) => customerId === id);
  const empty = (
    <Empty title="No event is about this id">
      It may be past retention, or only mentioned:{" "}
      <a href={href("/events", { q: id })}>search the bodies</a>.
    </Empty>
  );
  return (
    <Page
      title={id}
      parent={["Events", href("/events")]}
      badge={<Copy text={id} what="the id" />}
      about={`${isCustomer ? "This customer's" : "Its"} events, newest first, and where each went.`}
      actions={isCustomer && <Erase id={id} />}
    >
      <Card flush>
        <Listed query={entries} empty={empty}>
          {(all) => (
            <ol className="timeline">
              {all.map((entry) => (
                <Entry key={entry.id} entry={entry} about={id} />
              ))}
            </ol>
          )}
        </Listed>
      </Card>
    </Page>
  );
}
