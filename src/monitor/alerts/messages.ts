import { newId } from "../../model/ids.js";
import type { Alert } from "../../model/records/incident.js";
import { printable } from "../../model/text.js";
import { formatDuration, formatMinute, timestamp } from "../../model/units.js";

const HEADLINES: Record<Alert["type"], string> = {
  "incident.opened": "Incident",
  "incident.escalated": "Escalated",
  "incident.resolved": "Resolved",
  test: "Test",
};

/** Shaped like a real alert, so that it tests the receiver's parsing too. */
export function testAlert(project: string, now: number): Alert {
  const incident: Alert["incident"] = {
    id: newId("inc"),
    kind: "monitor_down",
    subject: "example",
    subjectKind: "monitor",
    status: "open",
    since: timestamp(now),
    openedAt: timestamp(now),
    resolvedAt: null,
    summary: "This is a test of an alert channel. Nothing is wrong.",
    impact: "None.",
    advice: "Nothing. Real alerts will arrive the same way.",
  };
  return { id: newId("alert"), type: "test", project, incident };
}

function linesOf({ type, project, incident }: Alert): string[] {
  const { id, summary, impact, advice, resolvedAt } = incident;
  const since = Date.parse(incident.since);
  const footer = ["", `Project ${project}, incident ${id}`];
  if (type === "incident.resolved" && resolvedAt !== null) {
    const end = Date.parse(resolvedAt);
    const over = `Resolved at ${formatMinute(end)}, after ${formatDuration(end - since)}.`;
    return [over, "", `It was: ${summary}`, ...footer];
  }
  const facts = [`Since: ${formatMinute(since)}`, `Affects: ${impact}`, `What to do: ${advice}`];
  return [summary, "", ...facts, ...footer];
}

/**
 * An incident can quote a handler or a sender, so its line breaks are escaped: untrusted text must
 * not forge a line.
 */
export function wordsOf(alert: Alert): { title: string; text: string } {
  const { kind, subjectKind, subject } = alert.incident;
  const topic = alert.type === "test" ? "alerts work" : `${kind} (${subjectKind} ${subject})`;
  return {
    title: printable(`[Hookledger] ${HEADLINES[alert.type]}: ${topic}`),
    text: linesOf(alert).map(printable).join("\n"),
  };
}

/** Slack reads mentions and links between angle brackets. */
function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

export function slackMessage(alert: Alert): object {
  const { title, text } = wordsOf(alert);
  return {
    text: escaped(`${title}\n${text}`),
    mrkdwn: false,
    parse: "none",
    unfurl_links: false,
    unfurl_media: false,
  };
}
