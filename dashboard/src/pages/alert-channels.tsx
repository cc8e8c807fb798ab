import type { ReactNode } from "react";
import { api, path } from "../api/client.js";
import { useNamed } from "../api/queries.js";
import type { AlertChannel, SendingRecord } from "../api/types.js";
import { count, INCIDENT_KINDS, NONE, plural } from "../format.js";
import { Delete } from "../parts/delete.js";
import { Switch } from "../parts/switch.js";
import { href } from "../router.js";
import { labelsOf } from "../settings/embedded.js";
import { Badge, Tag } from "../ui/badge.js";
import { Action, LinkButton } from "../ui/buttons.js";
import { Card, Page } from "../ui/layout.js";
import { Empty, Listed } from "../ui/states.js";
import { Table } from "../ui/table.js";
import { Time } from "../ui/time.js";

const collection = "/alert-channels";

async function sendTest(name: string): Promise<void> {
  const { ok, error } = await api<SendingRecord>("POST", path`/alert-channels/${name}/test`);
  if (!ok || error) throw new Error(error ?? "The test alert was not sent.");
}

function nameOf({ name, kind, to, url, status, description }: AlertChannel): ReactNode {
  return (
    <>
      <div className="row">
        <span className="name">{name}</span>
        <Tag>{labelsOf("channel", "kind")[kind]}</Tag>
        {status === "paused" && <Badge tone="paused">Paused</Badge>}
      </div>
      <small>{kind === "slack" ? description : (to?.join(", ") ?? url)}</small>
    </>
  );
}

function kindsOf({ incidents }: AlertChannel): ReactNode {
  if (incidents.length === 0) return "All incidents";
  const names = incidents.map((kind) => INCIDENT_KINDS[kind]).join(", ");
  return <span title={names}>{incidents.length > 1 ? `${incidents.length} kinds` : names}</span>;
}

function lastAlertOf({ lastAttempt, pending }: AlertChannel): ReactNode {
  if (lastAttempt === null) return pending > 0 ? `${count(pending)} waiting` : NONE;
  const { ok, at, error } = lastAttempt;
  return (
    <>
      <div className="row">
        <Badge tone={ok ? "good" : "bad"}>{ok ? "Sent" : "Failed"}</Badge>
        <Time at={at} />
        {pending > 0 && <Tag>{plural(pending, "alert")} waiting</Tag>}
      </div>
      <small>{error}</small>
    </>
  );
}

function actionsOf(channel: AlertChannel): ReactNode {
  const { name } = channel;
  return (
    <>
      <Action small needs="write" run={() => sendTest(name)} done={`Sent a test alert to ${name}.`}>
        Test
      </Action>
      <Switch small collection={collection} of={channel} />
      <LinkButton small needs="admin" href={href(path`/alert-channels/${name}/edit`)}>
        Edit
      </LinkButton>
      <Delete small collection={collection} name={name}>
        It is told of no more incidents.
      </Delete>
    </>
  );
}

export function AlertChannels(): ReactNode {
  return (
    <Page
      title="Alert channels"
      about="Who is told when an incident opens, and when it resolves."
      actions={
        <LinkButton needs="admin" look="primary" href={href("/new-alert-channel")}>
          New channel
        </LinkButton>
      }
    >
      <Card flush>
        <Listed
          query={useNamed<AlertChannel>(collection)}
          empty={
            <Empty title="Nobody is told of incidents yet">
              Add a channel for email, Slack or a signed webhook.
            </Empty>
          }
        >
          {(rows) => (
            <Table
              rows={rows.toSorted((a, b) => a.name.localeCompare(b.name))}
              keyOf={({ name }) => name}
              columns={[
                { title: "Channel", kind: "text", cell: nameOf },
                { title: "Sends", cell: kindsOf },
                { title: "Last alert", kind: "text", cell: lastAlertOf },
                { title: "Actions", kind: "actions", cell: actionsOf },
              ]}
            />
          )}
        </Listed>
      </Card>
    </Page>
  );
}
