import type { PayloadChoice } from "../../model/records/job.js";
import type { Destination } from "../../model/settings/destination.js";
import type { Ordering } from "../../model/settings/ordering.js";

/** The destination that a person's action queues a delivery for, and how. */
export interface Target {
  projectId: number;
  destinationId: number;
  destination: string;
  /** The revision of the destination that `ordering` is from. */
  revision: number;
  ordering: Ordering;
  payload: PayloadChoice;
  jobSeq?: number;
}

export function targetOf(
  { id, projectId, name, revision, document }: Destination,
  payload: PayloadChoice,
): Target {
  const { ordering } = document.settings;
  return { projectId, destinationId: id, destination: name, revision, ordering, payload };
}
