import { dig, type JsonObject, textAt } from "../../../model/json/values.js";
import type { FinalState } from "../../capabilities.js";

/** What an application is likely to keep of an object. */
const STATE_FIELDS = ["status", "payment_status", "amount_paid", "amount_refunded"];

function stateOf(object: unknown): FinalState["state"] {
  const state: FinalState["state"] = {};
  for (const field of STATE_FIELDS) {
    const value = dig(object, field);
    if (typeof value === "string" || typeof value === "number") state[field] = value;
  }
  return state;
}

/** Each object as its last event leaves it. `events` are in their true order. */
export function finalStates(events: JsonObject[]): FinalState[] {
  const byObject = new Map<string, FinalState>();
  for (const event of events) {
    const data = dig(event, "data", "object");
    const [object, id] = [textAt(data, "object"), textAt(data, "id")];
    const lastEvent = String(event.type);
    byObject.set(`${object}/${id}`, { object, id, state: stateOf(data), lastEvent });
  }
  return [...byObject.values()];
}
