import type { WaitRequest, WaitResult } from "../../model/records/wait.js";
import type { Caller } from "../../model/settings/access.js";
import { millis } from "../../model/units.js";
import type { DeliveriesContext } from "../context.js";

export function waitFor(
  { catalog, waits }: DeliveriesContext,
  { project }: Caller,
  { objectId, account, destination, type, timeout }: WaitRequest,
  signal?: AbortSignal,
): Promise<WaitResult> {
  const destinationId = catalog.get("destination", project.id, destination).id;
  const query = { projectId: project.id, destinationId, objectId, account, types: [type].flat() };
  return waits.forObject(query, millis(timeout), signal);
}
