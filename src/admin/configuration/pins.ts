import { conflict } from "../../model/errors.js";
import { sealContext } from "../../store/catalog/resource-key.js";

export interface ConfiguredKey {
  kind: "source" | "destination";
  projectId: number;
  name: string;
}

/** The fields that this node's flags, variables and config file set, and which of those sets each. */
export class Pins {
  readonly #pinned = new Map<string, Record<string, string>>();

  of(key: ConfiguredKey): Record<string, string> {
    return this.#pinned.get(sealContext(key)) ?? {};
  }

  set(key: ConfiguredKey, setBy: Record<string, string>): void {
    this.#pinned.set(sealContext(key), setBy);
  }

  checkChange(key: ConfiguredKey, changed: string[]): void {
    const setBy = this.of(key);
    const field = changed.find((name) => Object.hasOwn(setBy, name));
    if (field === undefined) return;
    const rolling =
      field === "secrets" ? " To roll it, list the old and the new secret there." : "";
    throw conflict(
      "set_at_start",
      `${field}: This field of the ${key.kind} "${key.name}" is set by ${setBy[field]}. Change it there and restart.${rolling}`,
      field,
    );
  }

  checkDelete(key: ConfiguredKey): void {
    const [setBy] = Object.values(this.of(key));
    if (setBy === undefined) return;
    throw conflict(
      "set_at_start",
      `The ${key.kind} "${key.name}" is set by ${setBy}, and would return at the next start. Remove it there and restart, then delete it.`,
    );
  }
}
