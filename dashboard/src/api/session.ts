import { createContext, useContext } from "react";
import { api, hasStatus } from "./client.js";
import { setSession } from "./queries.js";
import type { Scope, SessionView, Source } from "./types.js";

export const SessionContext = createContext<SessionView | null>(null);

export function useSession(): SessionView {
  const session = useContext(SessionContext);
  if (session === null) throw new Error("A page was shown before signing in.");
  return session;
}

export function useCan(needed: Scope): boolean {
  const { scope } = useSession();
  return scope === "admin" || scope === needed || needed === "read";
}

export function useIngestUrl(): (source: Source) => string {
  const base = useSession().ingestUrl ?? new URL(".", location.href).href;
  return ({ ingestPath }) => base.replace(/\/$/, "") + ingestPath;
}

/** The key of a link such as `/#key=…`. It leaves the address bar and the tab's history at once. */
export function takeKeyFromLink(): string | undefined {
  const key =
    /^#key=/.test(location.hash) && new URLSearchParams(location.hash.slice(1)).get("key");
  if (key === false) return undefined;
  history.replaceState(null, "", "#/");
  return key ?? undefined;
}

export function openSession(key: string): Promise<SessionView> {
  return api("POST", "/session", { key });
}

export function readSession(): Promise<SessionView | null> {
  return api<SessionView>("GET", "/session").catch((error: unknown) => {
    if (hasStatus(error, 401)) return null;
    throw error;
  });
}

export async function signOut(): Promise<void> {
  await api("DELETE", "/session");
  setSession(null);
}
