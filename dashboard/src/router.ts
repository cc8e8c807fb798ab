import { useSyncExternalStore } from "react";
import { type Query, withQuery } from "./api/client.js";

export interface HashLocation {
  /** As in the URL, with its percent-encoding. */
  path: string;
  segments: string[];
  query: Record<string, string>;
}

function subscribe(notify: () => void): () => void {
  addEventListener("hashchange", notify);
  return () => removeEventListener("hashchange", notify);
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

function locationOf(hash: string): HashLocation {
  const [path = "", ...search] = hash.slice(1).split("?");
  const segments = path.split("/").filter(Boolean).map(decoded);
  return { path, segments, query: Object.fromEntries(new URLSearchParams(search.join("?"))) };
}

export function useLocation(): HashLocation {
  return locationOf(useSyncExternalStore(subscribe, () => location.hash));
}

export function href(path: string, query?: Query): string {
  return `#${withQuery(path, query)}`;
}

export function go(path: string, query?: Query): void {
  location.hash = href(path, query);
}

/** An empty value takes its name out of the URL. */
export function changeQuery(changes: Query): void {
  const { path, query } = locationOf(location.hash);
  go(path, { ...query, ...changes });
}
