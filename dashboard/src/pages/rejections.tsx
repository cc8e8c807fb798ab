import type { ReactNode } from "react";
import { usePages } from "../api/queries.js";
import type { RejectionRecord } from "../api/types.js";
import { count, words } from "../format.js";
import { Filters, NameFilter, TextFilter } from "../parts/filters.js";
import { useLocation } from "../router.js";
import { Badge } from "../ui/badge.js";
import { Card, Page } from "../ui/layout.js";
import { Empty, Listed } from "../ui/states.js";
import { Table } from "../ui/table.js";
import { Time } from "../ui/time.js";

/** Requests in a row that were refused alike. It has the newest one's time. */
type Run = RejectionRecord & { requests: number; firstAt: string };

function runsOf(rejections: RejectionRecord[]): Run[] {
  const alike = ["source", "diagnosis", "address", "userAgent"] as const;
  const runs: Run[] = [];
  for (const rejection of rejections) {
    const run = runs.at(-1);
    const requests = 1 + rejection.omitted;
    if (run && alike.every((field) => run[field] === rejection[field])) {
      run.requests += requests;
      run.firstAt = rejection.at;
    } else {
      runs.push({ ...rejection, requests, firstAt: rejection.at });
    }
  }
  return runs;
}

function diagnosisOf({ diagnosis, address, userAgent }: Run): ReactNode {
  return (
    <>
      {diagnosis}
      <small>{[address, userAgent].filter(Boolean).join(" · ")}</small>
    </>
  );
}

function timeOf({ at, firstAt }: Run): ReactNode {
  return (
    <>
      <Time at={at} />
      {firstAt !== at && (
        <small>
          first <Time at={firstAt} />
        </small>
      )}
    </>
  );
}

export function Rejections(): ReactNode {
  const rejections = usePages<RejectionRecord>("/rejections", useLocation().query);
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
              rows={runsOf(rows)}
              keyOf={({ id }) => id}
              columns={[
                {
                  title: "Response",
                  cell: ({ status, code }) => (
                    <Badge tone="bad" title={code}>
                      {status} {words(code)}
                    </Badge>
                  ),
                },
                { title: "Source", cell: ({ source }) => source },
                { title: "Diagnosis", kind: "text", cell: diagnosisOf },
                { title: "Requests", kind: "number", cell: ({ requests }) => count(requests) },
                { title: "When", cell: timeOf },
              ]}
            />
          )}
        </Listed>
      </Card>
    </Page>
  );
}
