import { setTimeout as sleep } from "node:timers/promises";
import { signedHeaders } from "../../delivery/signing.js";
import { conflict } from "../../model/errors.js";
import { asBuffer } from "../../model/json/values.js";
import type { ListenerPage, ListenerStart, SignedForm } from "../../model/records/listening.js";
import { newSecret } from "../../model/secrets.js";
import type { Caller } from "../../model/settings/access.js";
import { SECOND } from "../../model/units.js";
import { twinsOf } from "../../providers/registry.js";
import type { Source } from "../../providers/source.js";
import type { FormName, Interest } from "../../store/listeners/interest.js";
import type { TailStep } from "../../store/listeners/tail.js";
import { audit } from "../audit.js";
import type { AdminContext } from "../context.js";
import { decodeTail, encodeTail } from "./cursor.js";

/** Small, since a signature ages while the events before it are forwarded. */
const PAGE = 20;
/** Short, since a stopping gateway waits for open polls, and revoking a key does not end one. */
const LONGEST_POLL_MS = 3 * SECOND;
const LOOK_EVERY_MS = 150;

/** The source's secret for listeners, made on first use, and the position after its newest event. */
export async function startListening(
  admin: AdminContext,
  caller: Caller,
  name: string,
): Promise<ListenerStart> {
  const { catalog, store } = admin;
  const projectId = caller.project.id;
  const secret = await catalog.editHere((draft) => {
    catalog.get("source", projectId, name);
    const kept = catalog.find("listener", projectId, name)?.document;
    const document = kept ?? { secret: newSecret() };
    if (kept === undefined) draft.write({ kind: "listener", projectId, name }, document);
    return document.secret;
  });
  await audit(admin, caller, "source.listen", name);
  return { secret, cursor: encodeTail(await store.listeners.tailEnd({ projectId, source: name })) };
}

interface Signer {
  source: Source;
  secret: string;
}

async function signerFor(
  { catalog }: AdminContext,
  projectId: number,
  name: string,
): Promise<Signer> {
  // Another node may have made it a moment ago.
  if (catalog.find("listener", projectId, name) === undefined) await catalog.refresh();
  const source = catalog.get("source", projectId, name);
  const listener = catalog.find("listener", projectId, name);
  if (listener !== undefined) return { source, secret: listener.document.secret };
  throw conflict(
    "not_listening",
    `The source "${name}" has no secret for listeners yet. Start again, with "hookledger listen" or a POST to this path.`,
  );
}

function sign(
  { source, secret }: Signer,
  { record, headers, body: original }: TailStep["events"][number],
  form: FormName,
  now: number,
): SignedForm {
  const { id, provider, origin, receivedAt } = record;
  const twins = form === "twin" ? twinsOf(provider.name) : undefined;

  const occurredAt = Date.parse(provider.occurredAt ?? receivedAt);
  const body = twins?.body(id, original, occurredAt) ?? asBuffer(original);
  const message = {
    id: twins?.id(id) ?? id,
    timestamp: Math.floor(now / SECOND),
    body,
    received: headers,
    eventId: id,
    provider: provider.name,
    origin,
    verified: provider.verified,
    attempt: 1,
    replayOf: null,
    stale: false,
  };
  return {
    id: twins?.id(id) ?? provider.sourceId ?? id,
    type: twins?.type(provider.eventType) ?? provider.eventType,
    thin: form === "twin" || record.payload === "thin",
    headers: signedHeaders([secret], message, source),
    body: body.toString("base64"),
  };
}

export interface Poll extends Interest {
  cursor: string;
  /** Also count what is unread, and do not wait. */
  count?: boolean;
  signal?: AbortSignal;
}

/** The next events, signed. With none, it waits a few seconds for one. */
export async function pollEvents(
  admin: AdminContext,
  { project }: Caller,
  name: string,
  { cursor, count, signal, ...interest }: Poll,
): Promise<ListenerPage> {
  const { store, clock } = admin;
  const deadline = performance.now() + (count ? 0 : LONGEST_POLL_MS);
  const signer = await signerFor(admin, project.id, name);
  const request = { projectId: project.id, source: name, interest, after: decodeTail(cursor) };
  let step = await store.listeners.readTail(request, PAGE);
  while (
    step.events.length + step.damaged.length === 0 &&
    performance.now() < deadline &&
    !signal?.aborted
  ) {
    if (!step.more) await sleep(LOOK_EVERY_MS);
    step = await store.listeners.readTail({ ...request, after: step.tail }, PAGE);
  }
  const behind = count ? await store.listeners.countTail(request) : undefined;
  const data = step.events.map((event) => ({
    id: event.record.id,
    account: event.record.account,
    livemode: event.record.livemode,
    forms: event.forms.map((form) => sign(signer, event, form, clock.now())),
    cursor: encodeTail(event.tail),
  }));
  return { data, cursor: encodeTail(step.tail), behind, damaged: step.damaged };
}
