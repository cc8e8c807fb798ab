import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { path } from "../api/client.js";
import { useAll } from "../api/queries.js";
import type { IncidentRecord } from "../api/types.js";
import { duration, INCIDENT_KINDS, plural } from "../format.js";
import { href, useLocation } from "../router.js";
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

/** The page on which the incident's cause can be seen and fixed. */
function evidenceFor({
  kind,
  subject,
  subjectKind,
  status,
}: IncidentRecord): [label: string, href: string] {
  const isOpen = status === "open";
  // The disk has no page of its own, and dead letters are what pruning cannot free.
  if ((isOpen && kind === "dead_letters") || subjectKind === "store")
    return ["Open dead letters", href("/dead-letters")];
  if (kind === "signature_failures")
    return ["See rejections", href("/rejections", { source: subject })];
  if (kind === "events_missed")
    return ["See recovered events", href("/events", { source: subject, origin: "recovered" })];
  if (isOpen && (kind === "destination_failing" || kind === "backlog")) {
    return ["See deliveries", href("/deliveries", { destination: subject, status: "pending" })];
  }
  return [`Open ${subjectKind}`, href(path`/${subjectKind}s/${subject}`)];
}

/** Advice may end in a command. */
function Advice({ text }: { text: string }): ReactNode {
  const [, words = text, command] = /^(.*: )(hookledger [^.]*)$/.exec(text) ?? [];
  return (
    <p className="muted">
      {words}
      {command && <code className="command">{command}</code>}
    </p>
  );
}

export function IncidentList({
  incidents,
  brief,
}: {
  incidents: IncidentRecord[];
  brief?: boolean;
}): ReactNode {
  const here = href(useLocation().path);
  return (
    <ul className="entries">
      {incidents.map((incident) => {
        const { id, kind, subject, since, resolvedAt, summary, impact, advice } = incident;
        const [label, link] = evidenceFor(incident);
        return (
          <li key={id} className="incident">
            <div className="stack">
              <div className="row">
                <Badge tone={resolvedAt ? "good" : "bad"}>{resolvedAt ? "Resolved" : "Open"}</Badge>
                <strong>
                  {INCIDENT_KINDS[kind]}: {subject}
                </strong>
                <span className="muted">
                  began <Time at={since} />
                  {resolvedAt && `, lasted ${duration(Date.parse(resolvedAt) - Date.parse(since))}`}
                </span>
              </div>
              <p className={resolvedAt ? "muted" : undefined}>
                {resolvedAt && "At the time: "}
                {summary} {!brief && !resolvedAt && impact}
              </p>
              {!brief && !resolvedAt && <Advice text={advice} />}
            </div>
            {link !== here && (
              <LinkButton small href={link}>
                {label}
              </LinkButton>
            )}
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
