import { conflict } from "../model/errors.js";
import { sealContext } from "../store/catalog.js";

export interface Place {
  kind: "source" | "destination";
  projectId: number;
  name: string;
}

/** The fields that this node's flags, variables and config file set, and which of those sets each. */
export class Pins {
  readonly #pinned = new Map<string, Record<string, string>>();

  of(place: Place): Record<string, string> {
    return this.#pinned.get(sealContext(place)) ?? {};
  }

  set(place: Place, setBy: Record<string, string>): void {
    this.#pinned.set(sealContext(place), setBy);
  }

  checkChange(place: Place, changed: string[]): void {
    const setBy = this.of(place);
    const field = changed.find((name) => Object.hasOwn(setBy, name));
    if (field === undefined) return;
    const rolling =
      field === "secrets" ? " To roll it, list the old and the new secret there." : "";
    throw conflict(
      "set_at_start",
      `${field}: This field of the ${place.kind} "${place.name}" is set by ${setBy[field]}. Change it there and restart.${rolling}`,
      field,
    );
  }

  checkDelete(place: Place): void {
    const [setBy] = Object.values(this.of(place));
    if (setBy === undefined) return;
    throw conflict(
      "set_at_start",
      `The ${place.kind} "${place.name}" is set by ${setBy}, and would return at the next start. Remove it there and restart, then delete it.`,
    );
  }
}
