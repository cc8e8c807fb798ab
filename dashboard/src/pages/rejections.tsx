import type { ReactNode } from "react";
import { usePages } from "../api/queries.js";
import type { RejectionRecord } from "../api/types.js";
import { count, words } from "../format.js";
import { Filters, NameFilter, TextFilter } from "../parts/filters.js";
import { usePlace } from "../router.js";
import { Badge } from "../ui/badge.js";
import { Card, Page } from "../ui/layout.js";
import { Empty, Listed } from "../ui/states.js";
import { Table } from "../ui/table.js";
import { Time } from "../ui/time.js";

function Diagnosis({
  of: { diagnosis, address, userAgent, omitted },
}: {
  of: RejectionRecord;
}): ReactNode {
  return (
    <>
      {diagnosis} {omitted > 0 && `${count(omitted)} more like it were not kept.`}
      <small>{[address, userAgent].filter(Boolean).join(" · ")}</small>
    </>
  );
}

export function Rejections(): ReactNode {
  const rejections = usePages<RejectionRecord>("/rejections", usePlace().query);
  return (
    <Page
      title="Rejections"
      about="Requests that were refused, and why. None of them was stored or delivered."
    >
      <Filters shown={["source", "code"]}>
        <NameFilter name="source" label="Source" />
        <TextFilter name="code" label="Code, such as signature_mismatch" />
      </Filters>
      <Card flush>
        <Listed query={rejections} empty={<Empty title="No rejections" />}>
          {(rows) => (
            <Table
              rows={rows}
              keyOf={({ id }) => id}
              columns={[
                {
                  title: "Answer",
                  cell: ({ status, code }) => (
                    <Badge tone="bad" title={code}>
                      {status} {words(code)}
                    </Badge>
                  ),
                },
                { title: "Source", cell: ({ source }) => source },
                { title: "Diagnosis", kind: "text", cell: (row) => <Diagnosis of={row} /> },
                { title: "When", cell: ({ at }) => <Time at={at} /> },
              ]}
            />
          )}
        </Listed>
      </Card>
    </Page>
  );
}
