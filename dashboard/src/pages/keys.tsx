import type { ReactNode } from "react";
import { api, path } from "../api/client.js";
import { usePages } from "../api/queries.js";
import { useSession } from "../api/session.js";
import type { ApiKey } from "../api/types.js";
import { words } from "../format.js";
import { useLocation } from "../router.js";
import { Tag } from "../ui/badge.js";
import { Copyable, Id } from "../ui/copy.js";
import { Ask } from "../ui/dialog.js";
import { Input, Select } from "../ui/fields.js";
import { Card, Page } from "../ui/layout.js";
import { Empty, Listed } from "../ui/states.js";
import { Table } from "../ui/table.js";
import { Time } from "../ui/time.js";

const SCOPES = {
  read: "Read: see everything but secrets",
  write: "Write: also resend, discard, pause and test",
  admin: "Admin: also configuration and secrets",
};

export function NewKey({ text = "" }: { text: string | undefined }): ReactNode {
  return (
    <>
      <p>Copy the key now. It is not shown again.</p>
      <Copyable text={text} what="the key" />
    </>
  );
}

export function Keys(): ReactNode {
  const session = useSession();
  const { project = session.project } = useLocation().query;
  const creation = (
    <Ask
      needs="admin"
      look="primary"
      label="New key"
      title="New API key"
      verb="Create"
      run={(field) =>
        api<ApiKey>("POST", "/keys", { project, name: field("name"), scope: field("scope") })
      }
      result={({ key }) => <NewKey text={key} />}
    >
      <Input name="name" label="Name" placeholder="Who or what uses it" />
      <Select name="scope" label="Scope" options={SCOPES} />
    </Ask>
  );
  const revocation = ({ id, name }: ApiKey): ReactNode => (
    <Ask
      small
      needs="admin"
      look="danger"
      label="Revoke"
      title={`Revoke ${name || id}?`}
      verb="Revoke"
      run={() => api("DELETE", path`/keys/${id}?project=${project}`)}
    >
      <p>
        It stops working at once, and its sessions end{id === session.actor && ", this one too"}.
      </p>
    </Ask>
  );
  return (
    <Page
      title="API keys"
      about={`Of the project ${project}. They work for the API, the command line and this dashboard.`}
      actions={creation}
    >
      <Card flush>
        <Listed
          query={usePages<ApiKey>("/keys", { project })}
          empty={
            <Empty title="No stored keys">A key given in HOOKLEDGER_API_KEY is not listed.</Empty>
          }
        >
          {(rows) => (
            <Table
              rows={rows}
              keyOf={({ id }) => id}
              columns={[
                {
                  title: "Name",
                  kind: "text",
                  cell: ({ id, name }) => (
                    <>
                      <span className="name">{name || "Unnamed"}</span>{" "}
                      {id === session.actor && <Tag>Signed in</Tag>}
                    </>
                  ),
                },
                { title: "Scope", cell: ({ scope }) => words(scope) },
                { title: "Key", cell: ({ last4 }) => <code>sk_hl_…{last4}</code> },
                { title: "Id", cell: ({ id }) => <Id id={id} /> },
                { title: "Created", cell: ({ createdAt }) => <Time at={createdAt} /> },
                { title: "Actions", kind: "actions", cell: revocation },
              ]}
            />
          )}
        </Listed>
      </Card>
    </Page>
  );
}
