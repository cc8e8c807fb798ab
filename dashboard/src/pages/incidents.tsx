import type { ReactNode } from "react";
import { useNamed, usePages } from "../api/queries.js";
import type { IncidentRecord } from "../api/types.js";
import { IncidentList, useOpenIncidents } from "../parts/incident.js";
import { href } from "../router.js";
import { Notice } from "../ui/badge.js";
import { Card, Page } from "../ui/layout.js";
import { Empty, Listed } from "../ui/states.js";

export function Incidents(): ReactNode {
  const resolved = usePages<IncidentRecord>("/incidents", { status: "resolved" });
  return (
    <Page title="Incidents" about="Each opens when its condition holds, and resolves by itself.">
      {useNamed("/alert-channels").data?.length === 0 && (
        <Notice tone="neutral">
          <p>
            Nobody is told of these. <a href={href("/alert-channels")}>Add an alert channel</a>.
          </p>
        </Notice>
      )}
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
