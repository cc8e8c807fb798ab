import type { ReactNode } from "react";
import { path } from "../api/client.js";
import { usePages, useRead } from "../api/queries.js";
import type { Monitor, ProbeRecord } from "../api/types.js";
import { duration, exact } from "../format.js";
import { Delete } from "../parts/delete.js";
import { OpenIncidents, useIncidentsOf } from "../parts/incident.js";
import { MonitorBadge, responseOf } from "../parts/monitor.js";
import { Switch } from "../parts/switch.js";
import { href } from "../router.js";
import { Badge } from "../ui/badge.js";
import { LinkButton } from "../ui/buttons.js";
import { Chart, type Series } from "../ui/chart.js";
import { Id } from "../ui/copy.js";
import { Card, Facts, Page } from "../ui/layout.js";
import { Empty, Listed, Loaded } from "../ui/states.js";
import { type Column, Table } from "../ui/table.js";
import { Time } from "../ui/time.js";

const COLUMNS: Column<ProbeRecord>[] = [
  {
    title: "Response",
    cell: (row) => <Badge tone={row.ok ? "good" : "bad"}>{responseOf(row)}</Badge>,
  },
  { title: "Hint", kind: "text", cell: ({ hint }) => hint },
  { title: "Took", kind: "number", cell: ({ durationMs }) => duration(durationMs) },
  { title: "When", cell: ({ at }) => <Time at={at} /> },
];

function Settings({ of }: { of: Monitor }): ReactNode {
  const { certificate, since } = of;
  return (
    <Facts
      of={{
        URL: <Id id={of.url} />,
        Sends: `${of.method} every ${of.every}, with a ${of.timeout} timeout`,
        "Counts as up": of.expect.join(", "),
        [of.health === "down" ? "Down since" : "Up since"]:
          of.health !== "unknown" && since && exact(since),
        "Certificate ends":
          certificate && `${exact(certificate.expiresAt)} (${certificate.issuer})`,
        Headers: Object.keys(of.headers).join(", "),
      }}
    />
  );
}

function Speed({ probes }: { probes: ProbeRecord[] }): ReactNode {
  const oldestFirst = probes.toReversed();
  function series(label: string, isOk: boolean): Series {
    const values = oldestFirst.map(({ ok, durationMs }) => (ok === isOk ? durationMs : null));
    const overall = values.findLast((value) => value !== null) ?? null;
    return { label, colour: isOk ? "good" : "bad", values, overall };
  }
  return (
    <Chart
      title="Response time"
      shape="lines"
      format={duration}
      times={oldestFirst.map(({ at }) => Date.parse(at) / 1000)}
      series={[series("Passed", true), series("Failed", false)]}
    />
  );
}

export function MonitorPage({ name }: { name: string }): ReactNode {
  const read = useRead<Monitor>(path`/monitors/${name}`);
  const probes = usePages<ProbeRecord>(path`/monitors/${name}/probes`);
  const incidents = useIncidentsOf("monitor", name);
  const actions = read.data && (
    <>
      <Switch collection="/monitors" of={read.data} />
      <Delete collection="/monitors" name={name}>
        Its URL is no longer probed.
      </Delete>
      <LinkButton needs="admin" look="primary" href={href(path`/monitors/${name}/edit`)}>
        Edit
      </LinkButton>
    </>
  );
  return (
    <Page
      title={name}
      parent={["Monitors", href("/monitors")]}
      badge={read.data && <MonitorBadge of={read.data} />}
      about={read.data?.description}
      actions={actions}
    >
      <Loaded query={read}>
        {(monitor) => (
          <>
            <OpenIncidents incidents={incidents} />
            <div className="columns">
              <Card title="Settings">
                <Settings of={monitor} />
              </Card>
              {probes.data && probes.data.length > 1 && <Speed probes={probes.data} />}
            </div>
            <Card flush title="Probes">
              <Listed query={probes} empty={<Empty title="Not probed yet" />}>
                {(rows) => <Table rows={rows} keyOf={({ at }) => at} columns={COLUMNS} />}
              </Listed>
            </Card>
          </>
        )}
      </Loaded>
    </Page>
  );
}
