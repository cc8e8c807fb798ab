import type { ReactNode } from "react";
import { usePages } from "../api/queries.js";
import type { IncidentRecord } from "../api/types.js";
import { IncidentList, useOpenIncidents } from "../parts/incident.js";
import { Card, Page } from "../ui/layout.js";
import { Empty, Listed } from "../ui/states.js";

export function Incidents(): ReactNode {
  const resolved = usePages<IncidentRecord>("/incidents", { status: "resolved" });
  return (
    <Page title="Incidents" about="Each opens when its condition holds, and resolves by itself.">
      <Card flush title="Open">
        <Listed query={useOpenIncidents()} empty={<Empty title="No open incidents" />}>
          {(all) => <IncidentList incidents={all} />}
        </Listed>
      </Card>
      <Card flush title="Resolved">
        <Listed query={resolved} empty={<Empty title="None yet" />}>
          {(all) => <IncidentList incidents={all} />}
        </Listed>
      </Card>
    </Page>
  );
}
