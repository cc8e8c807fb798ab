/** The official Stripe CLI, as a listener whose cursor the gateway keeps. */

import { randomToken } from "../../model/ids.js";
import { sha256 } from "../../model/secrets.js";
import { allows, type Caller } from "../../model/settings/access.js";
import { DAY } from "../../model/units.js";
import type { CliSession } from "../../store/listeners/cli-sessions.js";
import type { Interest } from "../../store/listeners/interest.js";
import type { Authenticator } from "../access/keys.js";
import type { AdminContext } from "../context.js";
import { startListening } from "./listeners.js";

export const FEATURES = ["webhooks", "v2_events"] as const;
const UNUSED_FOR_AT_MOST = DAY;

/**
 * The session's id is the socket's only credential. It includes the API key's hash, so the store
 * does not have to keep that with the session.
 */
export async function createCliSession(
  admin: AdminContext,
  caller: Caller,
  { source, apiKey, features }: { source: string; apiKey: string; features: string[] },
): Promise<{ id: string; secret: string }> {
  const { secret, cursor } = await startListening(admin, caller, source);
  const id = `ws_${randomToken()}_${sha256(apiKey)}`;
  const projectId = caller.project.id;
  const listenerId = admin.catalog.get("listener", projectId, source).id;
  const usedAt = admin.clock.now();
  await admin.store.listeners.addCliSession({
    name: sha256(id),
    projectId,
    listenerId,
    features,
    cursor,
    usedAt,
  });
  return { id, secret };
}

export interface OpenSession {
  interest: Interest;
  cursor: string;
  /** Undefined once its key is revoked, or its source deleted. */
  caller(): Caller | undefined;
  save(cursor: string): Promise<void>;
}

/** The CLI never tells the server of its --live, and forwards whatever it is sent. */
function interestOf({ features }: CliSession): Interest {
  return {
    events: features.includes("webhooks") ? ["*"] : [],
    thinEvents: features.includes("v2_events") ? ["*"] : [],
    live: false,
  };
}

export async function resumeCliSession(
  { store, catalog, clock }: AdminContext,
  authenticator: Authenticator,
  id: string,
): Promise<OpenSession | undefined> {
  const keyHash = /^ws_[^\W_]{32}_([\da-f]{64})$/.exec(id)?.[1];
  if (keyHash === undefined) return undefined;
  const session = await store.listeners.readCliSession(sha256(id));
  if (session === undefined || session.usedAt < clock.now() - UNUSED_FOR_AT_MOST) return undefined;
  // Another node may have made the listener a moment ago.
  await catalog.refresh();
  const open: OpenSession = {
    interest: interestOf(session),
    cursor: session.cursor,
    caller() {
      const caller = authenticator.identifyHash(keyHash);
      const isAllowed = caller !== undefined && allows(caller.scope, "write");
      return isAllowed && catalog.byId("listener", session.listenerId) ? caller : undefined;
    },
    save: (cursor) => store.listeners.saveCliSession({ ...session, cursor, usedAt: clock.now() }),
  };
  return open.caller() && open;
}
