import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { path } from "../api/client.js";
import { useAll } from "../api/queries.js";
import type { IncidentRecord } from "../api/types.js";
import { duration, plural, words } from "../format.js";
import { href } from "../router.js";
import { Badge } from "../ui/badge.js";
import { LinkButton } from "../ui/buttons.js";
import { Card } from "../ui/layout.js";
import { Time } from "../ui/time.js";

export function useOpenIncidents(): UseQueryResult<IncidentRecord[]> {
  return useAll("/incidents", { status: "open", limit: 1000 });
}

export function useIncidentsOf(
  kind: IncidentRecord["subjectKind"],
  name: string,
): IncidentRecord[] {
  return (useOpenIncidents().data ?? []).filter(
    ({ subjectKind, subject }) => subjectKind === kind && subject === name,
  );
}

/** Where the cause can be seen, and repaired. */
function evidenceFor({
  kind,
  subject,
  subjectKind,
}: IncidentRecord): [label: string, href: string] {
  if (subjectKind === "monitor") return ["Open monitors", href("/monitors")];
  if (kind === "dead_letters") return ["Open dead letters", href("/dead-letters")];
  if (kind === "signature_failures")
    return ["See rejections", href("/rejections", { source: subject })];
  if (kind === "events_missed")
    return ["See recovered events", href("/events", { source: subject, origin: "recovered" })];
  if (kind === "destination_failing" || kind === "backlog") {
    return ["See deliveries", href("/deliveries", { destination: subject, status: "pending" })];
  }
  return [`Open ${subjectKind}`, href(path`/${subjectKind}s/${subject}`)];
}

export function IncidentList({
  incidents,
  brief,
}: {
  incidents: IncidentRecord[];
  brief?: boolean;
}): ReactNode {
  return (
    <ul className="entries">
      {incidents.map((incident) => {
        const { id, kind, subject, since, resolvedAt, summary, impact, advice } = incident;
        const [label, link] = evidenceFor(incident);
        return (
          <li key={id}>
            <div className="row spread">
              <div className="row">
                <Badge tone={resolvedAt ? "good" : "bad"}>{resolvedAt ? "Resolved" : "Open"}</Badge>
                <strong>
                  {words(kind)}: {subject}
                </strong>
                <span className="muted">
                  began <Time at={since} />
                  {resolvedAt && `, lasted ${duration(Date.parse(resolvedAt) - Date.parse(since))}`}
                </span>
              </div>
              <LinkButton small href={link}>
                {label}
              </LinkButton>
            </div>
            <p>
              {summary} {!brief && impact}
            </p>
            {!brief && !resolvedAt && <p className="muted">{advice}</p>}
          </li>
        );
      })}
    </ul>
  );
}

export function OpenIncidents({
  incidents,
  brief,
}: {
  incidents: IncidentRecord[];
  brief?: boolean;
}): ReactNode {
  if (incidents.length === 0) return null;
  return (
    <Card
      flush
      title={plural(incidents.length, "open incident")}
      actions={<a href={href("/incidents")}>All incidents</a>}
    >
      <IncidentList incidents={incidents.slice(0, 4)} brief={brief} />
    </Card>
  );
}
