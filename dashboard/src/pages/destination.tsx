import type { ReactNode } from "react";
import { api, path } from "../api/client.js";
import { useNamed, useRead } from "../api/queries.js";
import { useCan } from "../api/session.js";
import type { Destination, LatestStatus, Source } from "../api/types.js";
import { useBulk } from "../parts/bulk.js";
import { Delete } from "../parts/delete.js";
import { DestinationBadge } from "../parts/destination-table.js";
import { Handlers } from "../parts/handlers.js";
import { OpenIncidents, useIncidentsOf } from "../parts/incident.js";
import { Secret } from "../parts/secret.js";
import { Traffic, useStats } from "../parts/stats.js";
import { Ping } from "../parts/test-event.js";
import { Warnings } from "../parts/warnings.js";
import { href } from "../router.js";
import { labelsOf } from "../settings/embedded.js";
import { Notice } from "../ui/badge.js";
import { Action, LinkButton } from "../ui/buttons.js";
import { Id } from "../ui/copy.js";
import { Opener } from "../ui/dialog.js";
import { Card, Facts, Page } from "../ui/layout.js";
import { Loaded } from "../ui/states.js";

function Fetches({ name, types }: { name: string; types: string[] }): ReactNode {
  const status = useRead<LatestStatus>(path`/destinations/${name}/latest`).data;
  return (
    <div className="stack">
      <code>{types.join(", ")}</code>
      {status && (
        <small>
          {status.readsIn30Days} of {status.readBudget} fetches used in 30 days
        </small>
      )}
      {status?.error && <span className="bad">{status.error}</span>}
    </div>
  );
}

function Endpoint({ of }: { of: Destination }): ReactNode {
  const { retry, rateLimit, ordering } = of;
  return (
    <Facts
      of={{
        "Sends to": of.address ? <Id id={of.address} /> : labelsOf("destination", "kind")[of.kind],
        "Signing secret":
          of.signWith === "source" ? (
            "The secret of the event's source"
          ) : (
            <Secret kind="destination" of={of} />
          ),
        Retries: retry.preset
          ? labelsOf("destination", "retry.preset")[retry.preset]
          : retry.delays?.join(", ") || "None",
        Limits: `${of.timeout} timeout, ${of.concurrency} at once${rateLimit ? `, ${rateLimit.count} per ${rateLimit.per}` : ""}`,
        Order:
          ordering.mode === "key"
            ? `By ${ordering.key}`
            : ordering.mode === "fifo" && "As they arrived",
        "Latest object": of.latest && <Fetches name={of.name} types={of.latest.types} />,
        Headers: Object.keys(of.headers).join(", "),
      }}
    />
  );
}

function Rules({ of }: { of: Destination }): ReactNode {
  return (
    <Facts
      of={{
        Sources: (
          <div className="row">
            {of.sources.map((name) => (
              <a key={name} href={href(path`/sources/${name}`)}>
                {name}
              </a>
            ))}
          </div>
        ),
        "Event types": of.eventTypes.includes("*") ? (
          "All"
        ) : (
          <code>{of.eventTypes.join(", ")}</code>
        ),
        Filter: of.filter && <code>{JSON.stringify(of.filter)}</code>,
        Transform: of.transform && <code>{of.transform}</code>,
        Mode: of.mode !== "any" && of.mode,
        Payload: of.payload !== "snapshot" && of.payload,
        "Events from": of.eventsFrom !== "all" && of.eventsFrom,
        Fallback: of.fallback && "Takes only what no other destination does",
      }}
    />
  );
}

function Switch({ of: { name, status } }: { of: Destination }): ReactNode {
  const [label, next, done] = {
    enabled: ["Pause", "paused", "Paused. Its deliveries wait."],
    paused: ["Resume", "enabled", "Resumed."],
    disabled: ["Enable", "enabled", "Enabled. Retry its dead letters to catch up."],
  }[status];
  return (
    <Action
      needs="write"
      run={() => api("PATCH", path`/destinations/${name}`, { status: next })}
      done={done}
    >
      {label}
    </Action>
  );
}

export function DestinationPage({ name }: { name: string }): ReactNode {
  const read = useRead<Destination>(path`/destinations/${name}`);
  const stats = useStats({ destination: name });
  const incidents = useIncidentsOf("destination", name);
  const isStripe = useNamed<Source>("/sources").data?.some(
    (one) => one.provider === "stripe" && read.data?.sources.includes(one.name),
  );
  const canWrite = useCan("write");
  const bulk = useBulk();
  const actions = read.data && (
    <>
      <LinkButton href={href("/deliveries", { destination: name, destinationDeleted: "false" })}>
        Deliveries
      </LinkButton>
      <Switch of={read.data} />
      <Delete collection="/destinations" name={name}>
        Its pending deliveries are discarded. Its history stays.
      </Delete>
      <LinkButton needs="admin" look="primary" href={href(path`/destinations/${name}/edit`)}>
        Edit
      </LinkButton>
    </>
  );
  const sample = (
    <Opener small needs="read" label="Handler code" title="A handler that verifies">
      {() => <Handlers isStripe={Boolean(isStripe)} />}
    </Opener>
  );
  return (
    <Page
      title={name}
      parent={["Destinations", href("/destinations")]}
      badge={read.data && <DestinationBadge of={read.data} />}
      about={read.data?.description}
      actions={actions}
    >
      <Loaded query={read}>
        {(destination) => (
          <>
            {destination.disabledReason && (
              <Notice tone="warning">{destination.disabledReason}</Notice>
            )}
            <Warnings of={destination} />
            <OpenIncidents incidents={incidents} />
            <div className="columns">
              <Card title="Endpoint" actions={destination.kind === "http" && sample}>
                <Endpoint of={destination} />
                {canWrite && <Ping destination={name} />}
              </Card>
              <Card
                title="What it takes"
                actions={bulk.button(
                  "Backfill",
                  { action: "backfill", filter: { destination: name } },
                  { small: true },
                )}
              >
                <Rules of={destination} />
              </Card>
            </div>
            <Traffic query={stats} arrivals={false} />
          </>
        )}
      </Loaded>
      {bulk.dialog}
    </Page>
  );
}
