import type { Message } from "../destinations/kind.js";
import { parseBody } from "../model/json/body.js";
import { dig } from "../model/json/values.js";
import type { HookledgerOptions } from "./types.js";

function needsClient(): Promise<never> {
  return Promise.reject(
    new Error("To fetch from a thin event, give your client: createHookledger({ stripe })."),
  );
}

/** The event as Stripe's SDK would give it, or another provider's parsed body. */
export async function readEvent({ stripe }: HookledgerOptions, message: Message): Promise<unknown> {
  const event = parseBody(message.body, message.received);
  if (message.provider !== "stripe" || dig(event, "object") !== "v2.core.event") return event;
  const text = new TextDecoder().decode(message.body);
  if (stripe !== undefined) return stripe.parseEventNotificationWithoutVerification(text);
  const { default: Stripe } = await import("stripe");
  const notification = new Stripe("unused").parseEventNotificationWithoutVerification(text);
  return Object.assign(notification, { fetchEvent: needsClient, fetchRelatedObject: needsClient });
}
