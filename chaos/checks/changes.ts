import type { AnsweredChange, Ledger, RequestRecord } from "../ledger.js";
import { STREAMS, type StreamName } from "../streams.js";

type RequestsByStream = Map<StreamName, RequestRecord[]>;

/** The requests that only the state before the change would allow, whenever they came. */
function underOldState(change: AnsweredChange, byStream: RequestsByStream): RequestRecord[] {
  const ofStream = ("stream" in change && byStream.get(change.stream)) || [];
  switch (change.kind) {
    case "pause":
      return ofStream.filter(({ at }) => at < change.resumeAskedAt);
    case "url":
      return ofStream.filter(({ urlVersion }) => urlVersion < change.version);
    case "secret":
      return ofStream.filter(({ secretVersion = Infinity }) => secretVersion < change.version);
    case "discard":
    case "erase":
      return change.events.flatMap(({ requests }) => requests);
    default:
      return [];
  }
}

/** One line for each change after whose answer a node surely began something under the old state. */
export function disobeyed(ledger: Ledger): string[] {
  const byStream = new Map(STREAMS.map(({ name }) => [name, ledger.requestsTo(name)]));
  return ledger.changes.flatMap((change) => {
    const { kind, answeredAt } = change;
    const what = `${kind}, answered at ${Math.round(answeredAt)} ms`;
    if ("ignoredBy" in change) {
      return change.ignoredBy.length > 0 ? [`${what}: ignored by node ${change.ignoredBy}`] : [];
    }
    const late = underOldState(change, byStream).filter((it) => it.begunAfter > answeredAt);
    if (late.length === 0) return [];
    const latestMs = Math.round(Math.max(...late.map((it) => it.begunAfter)) - answeredAt);
    return [
      `${what}: ${late.length} begun to ${late[0]?.event.stream}, up to ${latestMs} ms later`,
    ];
  });
}
