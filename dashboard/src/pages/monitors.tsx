import type { ReactNode } from "react";
import { path } from "../api/client.js";
import { useNamed } from "../api/queries.js";
import type { Monitor } from "../api/types.js";
import { duration, NONE } from "../format.js";
import { MonitorBadge, responseOf } from "../parts/monitor.js";
import { href } from "../router.js";
import { LinkButton } from "../ui/buttons.js";
import { Card, Page } from "../ui/layout.js";
import { Empty, Listed } from "../ui/states.js";
import { type Column, Table } from "../ui/table.js";
import { Time } from "../ui/time.js";

const COLUMNS: Column<Monitor>[] = [
  {
    title: "Monitor",
    kind: "text",
    cell: ({ name, url }) => (
      <>
        <a className="name" href={href(path`/monitors/${name}`)}>
          {name}
        </a>
        <small>{url}</small>
      </>
    ),
  },
  { title: "Status", cell: (row) => <MonitorBadge of={row} /> },
  { title: "Last response", cell: ({ lastProbe }) => (lastProbe ? responseOf(lastProbe) : NONE) },
  { title: "Took", kind: "number", cell: ({ lastProbe }) => duration(lastProbe?.durationMs) },
  { title: "Probed", cell: ({ lastProbe }) => <Time at={lastProbe?.at ?? null} /> },
  { title: "Certificate ends", cell: (row) => <Time at={row.certificate?.expiresAt ?? null} /> },
];

export function Monitors(): ReactNode {
  return (
    <Page
      title="Monitors"
      about="Probes of any webhook URL: its status, its speed and its certificate."
      actions={
        <LinkButton needs="admin" look="primary" href={href("/new-monitor")}>
          New monitor
        </LinkButton>
      }
    >
      <Card flush>
        <Listed
          query={useNamed<Monitor>("/monitors")}
          empty={
            <Empty title="No monitors yet">
              Add one to learn that a handler is down before an event does.
            </Empty>
          }
        >
          {(rows) => (
            <Table
              rows={rows.toSorted((a, b) => a.name.localeCompare(b.name))}
              keyOf={({ name }) => name}
              columns={COLUMNS}
            />
          )}
        </Listed>
      </Card>
    </Page>
  );
}
