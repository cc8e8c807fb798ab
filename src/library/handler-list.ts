import { createHash } from "node:crypto";
import type { Declaration } from "../admin/configuration/startup.js";
import type { Handler } from "../destinations/handler/handlers.js";
import { invalid } from "../model/errors.js";
import { parse } from "../model/settings/validation.js";
import { handlerOptions } from "./options.js";
import type { HandlerOptions } from "./types.js";

export interface Registered extends Handler {
  declaration: Declaration;
}

const LONGEST_NAME = 64;

/** `invoice.paid` is `invoice-paid`, and `invoice.*` is `invoice-all`. */
function nameFor(types: string[], source: string): string {
  const words = [...(source === "stripe" ? [] : [source]), ...types.toSorted()].join("-");
  const name = words
    .toLowerCase()
    .replaceAll("*", "all")
    .replace(/[^a-z0-9_]+/g, "-");
  if (name.length <= LONGEST_NAME) return name;
  return `${name.slice(0, LONGEST_NAME - 9)}-${createHash("sha256").update(words).digest("hex").slice(0, 8)}`;
}

function payloadFor(types: string[]): string {
  const thin = types.filter((type) => /^v\d+\./.test(type)).length;
  if (thin === 0) return "snapshot";
  return thin === types.length ? "thin" : "both";
}

/** The application's handlers, by the names of their destinations. */
export class HandlerList extends Map<string, Registered> {
  add(given: string | readonly string[], handle: unknown, options: HandlerOptions): void {
    const types = [given].flat();
    const areNamed = types.length > 0 && types.every((type) => typeof type === "string" && type);
    if (typeof handle !== "function" || !areNamed) {
      throw invalid(
        'Give an event type and a function, as in on("invoice.paid", async (event) => {}).',
      );
    }
    parse(handlerOptions, options);
    const {
      source = "stripe",
      name = nameFor(types, source),
      transaction = false,
      ...settings
    } = options;
    if (this.has(name)) {
      throw invalid(
        `Two handlers are named "${name}". Give one of them another "name" in its options.`,
      );
    }
    const setBy = `the handler "${name}" in the application's code`;
    const fields = {
      kind: "handler",
      sources: [source],
      eventTypes: types,
      payload: payloadFor(types),
      // An undefined option is not declared, so it can still be edited through the API.
      ...Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined)),
    };
    const declaration = { kind: "destination" as const, name, fields, setBy, locate: () => setBy };
    this.set(name, { handle: handle as Registered["handle"], transaction, declaration });
  }
}
