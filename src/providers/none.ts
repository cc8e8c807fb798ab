import { textAt } from "../model/json/values.js";
import { Refusal } from "../model/refusal.js";
import { NO_FACTS, readPayload } from "./payload.js";
import type { Provider } from "./provider.js";

const ADVICE = 'The provider "none" has no signature to check. It relies on its ingest token.';

/** For a sender that cannot sign. Verifying a signature always fails. */
export const none: Provider = {
  title: "Token only",
  maxBody: "10MiB",
  signatureHeader: null,
  secretAdvice: ADVICE,
  readSignature: () => new Refusal("missing_signature", ADVICE),
  digest: () => "",
  describe(body, headers) {
    const event = readPayload(body, headers);
    if (event instanceof Refusal) return event;
    return { ...NO_FACTS, eventType: textAt(event, "type") ?? NO_FACTS.eventType };
  },
  sign: () => ({}),
  sendsOwnHeaders: true,
};
