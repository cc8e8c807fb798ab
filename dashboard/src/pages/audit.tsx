import type { ReactNode } from "react";
import { useNamed, usePages } from "../api/queries.js";
import type { ApiKey, AuditRecord } from "../api/types.js";
import { Card, Page } from "../ui/layout.js";
import { Empty, Listed } from "../ui/states.js";
import { Table } from "../ui/table.js";
import { Time } from "../ui/time.js";

export function Audit(): ReactNode {
  const names = new Map(useNamed<ApiKey>("/keys").data?.map(({ id, name }) => [id, name]));
  return (
    <Page title="Audit" about="Who changed the configuration, acted in bulk or saw a secret.">
      <Card flush>
        <Listed
          query={usePages<AuditRecord>("/audit")}
          empty={<Empty title="Nothing recorded yet" />}
        >
          {(rows) => (
            <Table
              rows={rows}
              keyOf={({ id }) => id}
              columns={[
                { title: "Action", cell: ({ action }) => <span className="name">{action}</span> },
                { title: "Subject", kind: "text", cell: ({ subject }) => <code>{subject}</code> },
                { title: "Detail", kind: "text", cell: ({ detail }) => detail },
                {
                  title: "By",
                  cell: ({ actor }) => (
                    <span title={actor}>{names.get(actor) || <code>{actor}</code>}</span>
                  ),
                },
                { title: "When", cell: ({ at }) => <Time at={at} /> },
              ]}
            />
          )}
        </Listed>
      </Card>
    </Page>
  );
}
