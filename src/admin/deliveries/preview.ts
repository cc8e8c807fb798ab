import { z } from "zod";
import { syntaxProblem } from "../../delivery/transform/language.js";
import { destinationSettings } from "../../destinations/settings.js";
import { invalid, noBody } from "../../model/errors.js";
import { asBuffer } from "../../model/json/values.js";
import { fields } from "../../model/settings/validation.js";
import type { EventReference } from "../../store/history/find-event.js";
import type { DeliveriesContext } from "../context.js";

export const previewRequest = fields({
  eventId: z.string().min(1).max(1000),
  source: z.string().max(200).optional(),
  filter: destinationSettings.shape.filter,
  transform: destinationSettings.shape.transform,
}).refine((given) => given.filter || given.transform, 'Give a "filter", a "transform", or both.');

export const previewResult = z.object({
  filter: z.object({ matches: z.boolean(), because: z.array(z.string()) }).nullable(),
  transform: z
    .object({
      output: z.string().nullable().describe("The body that would be sent"),
      error: z.string().nullable(),
    })
    .nullable(),
});
type Preview = z.infer<typeof previewResult>;

async function tryTransform(
  { store, transformer }: DeliveriesContext,
  reference: EventReference,
  source: string,
): Promise<Preview["transform"]> {
  const problem = syntaxProblem(source);
  if (problem !== undefined) throw invalid(`transform: ${problem}`, "transform");
  const { record, body, headers } = await store.history.getEvent(reference);
  if (body === null) throw noBody(record);
  const outcome = await transformer.run("preview", { source, body, headers });
  if ("problem" in outcome) return { output: null, error: outcome.problem };
  return { output: asBuffer(outcome.output).toString(), error: null };
}

/** Tries a filter and a transform on a stored event. Nothing is saved or sent. */
export async function preview(
  admin: DeliveriesContext,
  projectId: number,
  { eventId: id, source, filter, transform }: z.output<typeof previewRequest>,
): Promise<Preview> {
  const reference = { projectId, id, source };
  return {
    filter: filter ? await admin.store.history.tryFilter(reference, filter) : null,
    transform: transform ? await tryTransform(admin, reference, transform) : null,
  };
}
