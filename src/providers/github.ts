import { createHmac } from "node:crypto";
import type { EventFacts, Headers } from "../model/event.js";
import { textAt } from "../model/json/values.js";
import { Refusal } from "../model/refusal.js";
import { idAt, NO_FACTS, notAnEvent, readObject } from "./payload.js";
import {
  headersMatching,
  hmac,
  malformedHeader,
  type Provider,
  refusing,
  type Signature,
  soleSecret,
} from "./provider.js";

const ADVICE = `Use the text in the "Secret" field of this webhook at GitHub.`;

function readSignature(headers: Headers): Signature | Refusal {
  const header = headers["x-hub-signature-256"];
  if (!header) {
    return new Refusal(
      "missing_signature",
      "The request has no X-Hub-Signature-256 header. GitHub sends one only if the webhook has a secret: set it there. Otherwise it is not from GitHub, or a proxy on the way drops that header.",
    );
  }
  const candidate = /^sha256=(.+)$/.exec(header)?.[1];
  if (candidate === undefined) return malformedHeader("X-Hub-Signature-256", "sha256=<hex>");
  return { prefix: "", candidates: [candidate], timestamp: null };
}

/** Where an event keeps its subject, if not under the event's own name. */
const SUBJECTS = ["pull_request", "issue", "discussion", "repository"];

function describe(body: Buffer, headers: Headers): EventFacts | Refusal {
  const event = readObject(body, headers);
  if (event instanceof Refusal) return event;
  const name = headers["x-github-event"];
  if (!name) return notAnEvent("GitHub", "X-GitHub-Event header");
  const action = textAt(event, "action");
  return {
    ...NO_FACTS,
    providerId: headers["x-github-delivery"] || null,
    eventType: action === null ? name : `${name}.${action}`,
    objectId: [name, ...SUBJECTS].map((key) => idAt(event, key, "id")).find(Boolean) ?? null,
    account:
      textAt(event, "organization", "login") ?? textAt(event, "repository", "owner", "login"),
  };
}

export const github: Provider = {
  title: "GitHub",
  maxBody: "25MiB",
  signatureHeader: "x-hub-signature-256",
  secretAdvice: ADVICE,
  readSignature,
  digest: (secret, prefix, body) => hmac(secret, prefix, body, "hex"),
  describe,
  sign(secrets, { body, received }) {
    const secret = soleSecret(secrets);
    return {
      ...headersMatching(received, /^x-github-/),
      "x-hub-signature-256": `sha256=${hmac(secret, "", body, "hex")}`,
      // GitHub still sends this one, and older handlers read no other.
      "x-hub-signature": `sha1=${createHmac("sha1", secret).update(body).digest("hex")}`,
    };
  },
  ping: (id) => ({
    headers: { "x-github-event": "ping", "x-github-delivery": id },
    body: { zen: "A ping from Hookledger.", hook_id: 0 },
  }),
  secretProblem: refusing(ADVICE, [[/^(gh[pousr]|github_pat)_\w{30}/, "an access token"]]),
};
