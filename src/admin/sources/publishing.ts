import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import type { Accepted } from "../../intake/committer.js";
import type { Arrival } from "../../intake/event-row.js";
import { conflict, HookledgerError } from "../../model/errors.js";
import { randomToken } from "../../model/ids.js";
import { parseBody } from "../../model/json/body.js";
import { asBuffer, dig } from "../../model/json/values.js";
import { sha256 } from "../../model/secrets.js";
import type { Caller } from "../../model/settings/access.js";
import { fields } from "../../model/settings/validation.js";
import { bytes } from "../../model/units.js";
import { providerFor } from "../../providers/registry.js";
import type { SourcesContext } from "../context.js";
import { versionedArrival } from "./api-versions.js";

const anyObject = z.record(z.string(), z.unknown());

export const publication = fields({
  type: z
    .string()
    .regex(/^[\w.[\]-]{1,250}$/, 'Give a type with no spaces or "*", such as "order.paid".'),
  object: anyObject,
  previousAttributes: anyObject.optional(),
  account: z.string().min(1).max(250).optional(),
  livemode: z.boolean().optional().describe("By default, true only on a source whose mode is live"),
});

function substance(body: Uint8Array): unknown[] {
  const event = parseBody(body, {});
  return ["type", "data", "account", "livemode"].map((field) => dig(event, field));
}

/** The body that is already stored under this id, which must be the same event. */
async function readFirst(
  { store }: SourcesContext,
  { source, body }: Arrival,
  id: string,
): Promise<Buffer | null> {
  const first = await store.events.findBody(source.projectId, source.name, id);
  if (first === null) return null;
  if (isDeepStrictEqual(substance(first), substance(body))) return asBuffer(first);
  throw conflict(
    "idempotency_conflict",
    `This Idempotency-Key was used for a different event, ${id}. Use a new key.`,
  );
}

/** Sends the user's own event in Stripe's format. A repeated key makes the same id, and so a copy. */
export async function publish(
  admin: SourcesContext,
  { project }: Caller,
  name: string,
  request: z.output<typeof publication> & { idempotencyKey: string | null },
): Promise<Accepted & { sourceId: string }> {
  const source = admin.catalog.get("source", project.id, name);
  const { settings } = source.document;
  const { envelope } = providerFor(settings.provider);
  if (!settings.publish || envelope === undefined) {
    throw conflict(
      "publish_not_set",
      `The source "${name}" does not publish. Set its "publish" to true.`,
    );
  }
  const { type, object, previousAttributes, account, idempotencyKey } = request;
  const token = idempotencyKey === null ? randomToken() : sha256(`${source.id}/${idempotencyKey}`);
  const sourceId = `evt_${token.slice(0, 32)}`;
  const event = envelope({
    ...{ type, object, previousAttributes, account, idempotencyKey },
    id: sourceId,
    at: admin.clock.now(),
    livemode: request.livemode ?? settings.mode === "live",
  });
  const arrival = await versionedArrival(admin, source, "published", event);
  if (arrival.body.length > bytes(settings.maxBody)) {
    throw new HookledgerError(
      413,
      "body_too_large",
      `The event is over the source's ${settings.maxBody}.`,
    );
  }
  if (idempotencyKey === null) return { ...(await admin.committer.commit(arrival)), sourceId };
  const first = await readFirst(admin, arrival, sourceId);
  // A repeat commits the first body again. Its own has a later `created`, and would be flagged as a
  // copy that differs.
  const accepted = await admin.committer.commit({ ...arrival, body: first ?? arrival.body });
  // Another request with this key may have committed since.
  if (accepted.duplicate && first === null) await readFirst(admin, arrival, sourceId);
  return { ...accepted, sourceId };
}
