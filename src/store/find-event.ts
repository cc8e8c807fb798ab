import { conflict, notFound } from "../model/errors.js";
import { quoted } from "../model/text.js";
import type { Tx } from "./engine.js";
import { hasAnyId, inProject } from "./history-conditions.js";
import type { StoredEvent } from "./records.js";

/** An event by our id or the provider's. */
export interface EventReference {
  projectId: number;
  id: string;
  source?: string | undefined;
}

export async function findEvent({ db }: Tx, reference: EventReference): Promise<StoredEvent> {
  const { projectId, id, source } = reference;
  let query = db
    .selectFrom("events as e")
    .selectAll()
    .where(inProject("e.project_id", projectId, true))
    .where(hasAnyId(projectId, id));
  if (source !== undefined) query = query.where("e.source", "=", source);
  const rows = await query.execute();
  const event = rows.find((row) => row.id === id) ?? rows[0];
  if (event === undefined) throw notFound(`There is no event ${quoted(id)}.`);
  if (event.id !== id && rows.length > 1) {
    const sources = rows.map((row) => row.source).join(", ");
    throw conflict(
      "ambiguous_id",
      `Several sources hold ${quoted(id)}: ${sources}. Choose one with "source".`,
      "source",
    );
  }
  return event;
}
