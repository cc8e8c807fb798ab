import { type ReactNode, useSyncExternalStore } from "react";
import { exact, NONE, relative } from "../format.js";

const watchers = new Set<() => void>();
let now = Date.now();

setInterval(() => {
  now = Date.now();
  for (const notify of watchers) notify();
}, 1000);

function subscribe(notify: () => void): () => void {
  watchers.add(notify);
  return () => watchers.delete(notify);
}

export function Time({ at }: { at: string | null }): ReactNode {
  const text = useSyncExternalStore(subscribe, () => (at === null ? NONE : relative(at, now)));
  return at === null ? (
    text
  ) : (
    <time dateTime={at} title={`${exact(at)}\n${at}`}>
      {text}
    </time>
  );
}
