import type { ReactNode } from "react";
import { path } from "../api/client.js";
import { useNamed } from "../api/queries.js";
import type { Destination } from "../api/types.js";
import { count, duration, NONE, percent } from "../format.js";
import { href } from "../router.js";
import { labelsOf } from "../settings/embedded.js";
import { Badge } from "../ui/badge.js";
import { Empty, Listed } from "../ui/states.js";
import { Table } from "../ui/table.js";
import { useIncidentsOf } from "./incident.js";
import { useStats } from "./stats.js";

export function DestinationBadge({ of: { name, status } }: { of: Destination }): ReactNode {
  const incidents = useIncidentsOf("destination", name);
  if (status === "paused") return <Badge tone="paused">Paused</Badge>;
  if (status === "disabled") return <Badge tone="bad">Disabled</Badge>;
  if (incidents.some(({ kind }) => kind === "destination_failing"))
    return <Badge tone="bad">Failing</Badge>;
  return incidents.length > 0 ? (
    <Badge tone="warning">Degraded</Badge>
  ) : (
    <Badge tone="good">Enabled</Badge>
  );
}

export function DestinationTable(): ReactNode {
  const groups = new Map(
    useStats({ groupBy: "destination" }).data?.groups.map((group) => [group.name, group]),
  );
  const size = (name: string, of: "pending" | "deadLetters", status: string): ReactNode => {
    const amount = groups.get(name)?.backlog?.[of];
    if (amount === undefined) return NONE;
    return amount === 0 ? (
      0
    ) : (
      <a href={href("/deliveries", { destination: name, destinationDeleted: "false", status })}>
        {count(amount)}
      </a>
    );
  };
  return (
    <Listed
      query={useNamed<Destination>("/destinations")}
      empty={
        <Empty title="No destinations yet">
          Events are kept, but go nowhere until you add one.
        </Empty>
      }
    >
      {(rows) => (
        <Table
          rows={rows.toSorted((a, b) => a.name.localeCompare(b.name))}
          keyOf={({ name }) => name}
          columns={[
            {
              title: "Destination",
              kind: "text",
              cell: (row) => (
                <>
                  <a className="name" href={href(path`/destinations/${row.name}`)}>
                    {row.name}
                  </a>
                  <small>{row.address ?? labelsOf("destination", "kind")[row.kind]}</small>
                </>
              ),
            },
            { title: "Status", cell: (row) => <DestinationBadge of={row} /> },
            {
              title: "Delivered",
              kind: "number",
              cell: ({ name }) => count(groups.get(name)?.delivered ?? 0),
            },
            {
              title: "First attempt",
              kind: "number",
              cell: ({ name }) => percent(groups.get(name)?.firstAttemptSuccessRate),
            },
            {
              title: "p95",
              kind: "number",
              cell: ({ name }) => duration(groups.get(name)?.handlerMs.p95),
            },
            {
              title: "Pending",
              kind: "number",
              cell: ({ name }) => size(name, "pending", "pending"),
            },
            {
              title: "Dead letters",
              kind: "number",
              cell: ({ name }) => size(name, "deadLetters", "failed"),
            },
          ]}
        />
      )}
    </Listed>
  );
}
