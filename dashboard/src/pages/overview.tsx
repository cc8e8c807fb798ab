import type { ReactNode } from "react";
import { useNamed } from "../api/queries.js";
import type { Source } from "../api/types.js";
import { count, duration, percent } from "../format.js";
import { DestinationTable } from "../parts/destination-table.js";
import { OpenIncidents, useOpenIncidents } from "../parts/incident.js";
import { Reconciliation } from "../parts/reconciliation.js";
import { Charts, RangeChoice, Tiles, useStats } from "../parts/stats.js";
import { StoreNotice } from "../parts/store-notice.js";
import { href } from "../router.js";
import { PROVIDERS } from "../settings/embedded.js";
import { Badge } from "../ui/badge.js";
import { Card, Page } from "../ui/layout.js";
import { Empty, Loaded } from "../ui/states.js";
import { Table } from "../ui/table.js";

function Health(): ReactNode {
  const { data, error } = useOpenIncidents();
  if (error) return <Badge tone="neutral">Health unknown</Badge>;
  if (data === undefined) return null;
  return data.length > 0 ? (
    <Badge tone="warning">Needs attention</Badge>
  ) : (
    <Badge tone="good">No open incidents</Badge>
  );
}

function BusiestTypes(): ReactNode {
  return (
    <Loaded query={useStats({ groupBy: "eventType" })}>
      {({ groups }) =>
        groups.length === 0 ? (
          <Empty title="No events in this time" />
        ) : (
          <Table
            rows={groups.toSorted((a, b) => b.events - a.events).slice(0, 6)}
            keyOf={({ name }) => name}
            columns={[
              {
                title: "Type",
                kind: "text",
                cell: ({ name }) => (
                  <a href={href("/events", { "provider.eventType": name })}>{name}</a>
                ),
              },
              { title: "Events", kind: "number", cell: ({ events }) => count(events) },
              { title: "Delivered", kind: "number", cell: (row) => percent(row.successRate) },
              {
                title: "First attempt",
                kind: "number",
                cell: (row) => percent(row.firstAttemptSuccessRate),
              },
              { title: "Retries", kind: "number", cell: ({ retries }) => count(retries) },
              { title: "p95", kind: "number", cell: ({ handlerMs }) => duration(handlerMs.p95) },
            ]}
          />
        )
      }
    </Loaded>
  );
}

export function Overview(): ReactNode {
  const reconcilable =
    useNamed<Source>("/sources").data?.filter(
      ({ provider }) => PROVIDERS[provider].reconciliation,
    ) ?? [];
  const incidents = useOpenIncidents().data ?? [];
  return (
    <Page title="Overview" badge={<Health />} actions={<RangeChoice />}>
      <StoreNotice />
      <Loaded query={useStats()}>
        {(stats) => (
          <>
            <Tiles stats={stats} arrivals />
            <OpenIncidents incidents={incidents} brief />
            <Charts stats={stats} arrivals />
            <Card flush title="Destinations">
              <DestinationTable />
            </Card>
            {reconcilable.length > 0 && (
              <Card flush title="Reconciliation">
                <Reconciliation sources={reconcilable} />
              </Card>
            )}
            <Card flush title="Busiest event types">
              <BusiestTypes />
            </Card>
          </>
        )}
      </Loaded>
    </Page>
  );
}
