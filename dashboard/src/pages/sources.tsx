import type { ReactNode } from "react";
import { path } from "../api/client.js";
import { useNamed } from "../api/queries.js";
import { useIngestUrl } from "../api/session.js";
import type { Source } from "../api/types.js";
import { count } from "../format.js";
import { RangeChoice, useStats } from "../parts/stats.js";
import { href } from "../router.js";
import { PROVIDERS } from "../settings/embedded.js";
import { LinkButton } from "../ui/buttons.js";
import { Id } from "../ui/copy.js";
import { Card, Page } from "../ui/layout.js";
import { Empty, Listed } from "../ui/states.js";
import { Table } from "../ui/table.js";

export function Sources(): ReactNode {
  const ingestUrl = useIngestUrl();
  const groups = new Map(
    useStats({ groupBy: "source" }).data?.groups.map((group) => [group.name, group]),
  );
  return (
    <Page
      title="Sources"
      about="The URLs that providers send to."
      actions={
        <>
          <RangeChoice />
          <LinkButton needs="admin" look="primary" href={href("/new-source")}>
            New source
          </LinkButton>
        </>
      }
    >
      <Card flush>
        <Listed
          query={useNamed<Source>("/sources")}
          empty={<Empty title="No sources yet">Add one for each provider.</Empty>}
        >
          {(rows) => (
            <Table
              rows={rows.toSorted((a, b) => a.name.localeCompare(b.name))}
              keyOf={({ name }) => name}
              columns={[
                {
                  title: "Source",
                  kind: "text",
                  cell: ({ name, description }) => (
                    <>
                      <a className="name" href={href(path`/sources/${name}`)}>
                        {name}
                      </a>
                      <small>{description}</small>
                    </>
                  ),
                },
                { title: "Provider", cell: ({ provider }) => PROVIDERS[provider].title },
                { title: "URL", cell: (source) => <Id id={ingestUrl(source)} /> },
                {
                  title: "Events",
                  kind: "number",
                  cell: ({ name }) => count(groups.get(name)?.events ?? 0),
                },
                {
                  title: "Copies",
                  kind: "number",
                  cell: ({ name }) => count(groups.get(name)?.copies ?? 0),
                },
                {
                  title: "Rejected",
                  kind: "number",
                  cell: ({ name }) => count(groups.get(name)?.rejections ?? 0),
                },
              ]}
            />
          )}
        </Listed>
      </Card>
    </Page>
  );
}
