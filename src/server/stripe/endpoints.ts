/** What both versions' endpoints share. An endpoint is a destination, and its id is that one's name. */
import { z } from "zod";
import { deleteOne, patch } from "../../admin/configuration/changes.js";
import { saveDestination } from "../../admin/configuration/destinations.js";
import { edit } from "../../admin/configuration/editing.js";
import { conflict } from "../../model/errors.js";
import type { JsonObject } from "../../model/json/values.js";
import type { Position } from "../../model/paging.js";
import type { Destination, DestinationSettings } from "../../model/settings/destination.js";
import type { Step } from "../../store/stripe-api/events.js";
import { noSuch } from "./errors.js";
import type { Found } from "./paging.js";
import { SOURCE, type StripeCall } from "./route.js";

export type Endpoint = Destination & { position: Position };

export const enabledEvents = z
  .array(z.string().trim().min(1).max(255))
  .min(1, "Name at least one event type.")
  .max(1000);

/** An empty value, or null, removes the key. */
export const metadataChanges = z.record(z.string().max(100), z.string().max(1000).nullable());

export function toMetadataPatch(given: Record<string, string | null>): JsonObject {
  return Object.fromEntries(Object.entries(given).map(([key, value]) => [key, value || null]));
}

export function toMetadata(given: Record<string, string | null> = {}): JsonObject {
  return Object.fromEntries(Object.entries(given).filter(([, value]) => value));
}

export function statusOf({ status }: DestinationSettings): "enabled" | "disabled" {
  return status === "enabled" ? "enabled" : "disabled";
}

export function isLive({ admin, caller }: StripeCall, { mode }: DestinationSettings): boolean {
  const source = admin.catalog.find("source", caller.project.id, SOURCE);
  return (mode === "any" ? source?.document.settings.mode : mode) === "live";
}

function isEndpoint({ document }: Destination): boolean {
  return document.settings.sources.includes(SOURCE);
}

/** Refreshes first: the request before this one may have gone to another node. */
export async function findEndpoint(
  { admin, caller }: StripeCall,
  id: string,
  param = "id",
): Promise<Destination> {
  await admin.catalog.refresh();
  const found = admin.catalog.find("destination", caller.project.id, id);
  if (found === undefined || !isEndpoint(found)) throw noSuch("endpoint", id, "", param);
  return found;
}

export async function listEndpoints(
  { admin, caller }: StripeCall,
  { toward, from, limit }: Step,
  isListed: (settings: DestinationSettings) => boolean = () => true,
): Promise<Found<Endpoint>> {
  await admin.catalog.refresh();
  const sign = toward === "older" ? -1 : 1;
  const beyond = admin.catalog
    .list("destination", caller.project.id)
    .filter((one) => isEndpoint(one) && isListed(one.document.settings))
    .filter(({ id }) => from === null || (id - from[1]) * sign > 0)
    .sort((a, b) => (a.id - b.id) * sign);
  const page = beyond.slice(0, limit).sort((a, b) => b.id - a.id);
  return {
    items: page.map((one) => ({ ...one, position: [0, one.id] })),
    more: beyond.length > limit,
  };
}

export async function createEndpoint(
  call: StripeCall,
  prefix: "we" | "ed",
  settings: JsonObject,
): Promise<Destination> {
  const { admin, caller, token } = call;
  const name = `${prefix}_${token}`;
  await edit(admin, caller, (editing) => {
    if (!editing.draft.has("source", caller.project.id, SOURCE)) {
      const message = `The project "${caller.project.name}" has no source "${SOURCE}". Create it first.`;
      throw conflict("source_missing", message);
    }
    // An earlier try under the same Idempotency-Key may have got this far.
    if (editing.draft.has("destination", caller.project.id, name)) return;
    saveDestination(editing, name, { sources: [SOURCE], retry: { preset: "auto" }, ...settings });
  });
  return admin.catalog.get("destination", caller.project.id, name);
}

/** Takes a merge patch, in which an undefined field is left as it is. */
export async function updateEndpoint(call: StripeCall, changes: JsonObject): Promise<Destination> {
  const { admin, caller, id } = call;
  await findEndpoint(call, id);
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  await patch(admin, caller, ["destination", id], Object.fromEntries(given));
  return admin.catalog.get("destination", caller.project.id, id);
}

export async function deleteEndpoint(call: StripeCall): Promise<void> {
  await findEndpoint(call, call.id);
  await deleteOne(call.admin, call.caller, ["destination", call.id]);
}
