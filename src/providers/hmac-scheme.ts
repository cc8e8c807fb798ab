import { z } from "zod";
import { labelled } from "../model/settings/describe.js";
import { fields } from "../model/settings/validation.js";
import { DEFAULT_SCHEME, headerIn } from "./hmac.js";

const NOT_A_SENDERS =
  /^(hookledger-.*|host|content-.*|transfer-encoding|connection|keep-alive|upgrade|expect|te|trailer)$/;

const header = z
  .string()
  .toLowerCase()
  .regex(/^[\w-]{1,128}$/, 'Give a header\'s name, such as "X-Signature".')
  .refine((name) => !NOT_A_SENDERS.test(name), "This header has another use. Name the sender's.");

const path = z
  .string()
  .max(500)
  .refine((text) => {
    const name = headerIn(text);
    return name === undefined ? /^body(\.[^.]+)+$/.test(text) : header.safeParse(name).success;
  }, 'Give a path such as "body.data.id" or "headers.x-event-id".');

const TEMPLATE = /^(?:[^{}]|\{timestamp\}|\{id\})*\{body\}$/;

/** How a sender with no provider of its own signs, and where its events keep their fields. */
export const hmacScheme = fields({
  header: labelled(header.default(DEFAULT_SCHEME.header), { title: "Signature header" }),
  algorithm: labelled(z.enum(["sha1", "sha256", "sha512"]).default(DEFAULT_SCHEME.algorithm), {
    title: "Algorithm",
    labels: { sha256: "SHA-256", sha512: "SHA-512", sha1: "SHA-1" },
  }),
  encoding: labelled(z.enum(["hex", "base64", "base64url"]).default(DEFAULT_SCHEME.encoding), {
    title: "Encoding",
    labels: { hex: "Hex", base64: "Base64", base64url: "Base64url" },
  }),
  prefix: labelled(
    z
      .string()
      .regex(
        /^(?:[!-~][ -~]{0,63})?$/,
        'Give the ASCII text before the signature, as in "sha256=".',
      )
      .default(DEFAULT_SCHEME.prefix),
    { title: "Prefix", help: "Before the signature, as in sha256=" },
  ),
  timestampHeader: labelled(header.optional(), { title: "Timestamp header" }),
  timestampFormat: labelled(
    z.enum(["seconds", "milliseconds", "rfc3339"]).default(DEFAULT_SCHEME.timestampFormat),
    {
      title: "Timestamp format",
      labels: { seconds: "Seconds", milliseconds: "Milliseconds", rfc3339: "RFC 3339" },
    },
  ),
  signed: labelled(
    z
      .string()
      .max(500)
      .regex(
        TEMPLATE,
        'End it with "{body}". Before that it may hold text, "{timestamp}" and "{id}".',
      )
      .optional(),
    { title: "What is signed", help: "Such as {timestamp}.{body}" },
  ),
  id: labelled(path.optional(), {
    title: "Path of the event's id",
    help: "Such as body.id or headers.x-event-id",
  }),
  type: labelled(path.default(DEFAULT_SCHEME.type), { title: "Path of its type" }),
  objectId: labelled(path.optional(), { title: "Path of its object's id" }),
  customerId: labelled(path.optional(), { title: "Path of its customer's id" }),
  occurredAt: labelled(path.optional(), { title: "Path of its time" }),
}).superRefine(({ header, signed, timestampHeader, id }, context) => {
  function refuse(field: string, message: string): void {
    context.addIssue({ code: "custom", path: [field], message });
  }
  if (timestampHeader === header) {
    refuse("timestampHeader", "The time needs a header of its own, apart from the signature's.");
  }
  if (signed === undefined) return;
  if (signed.includes("{timestamp}") && timestampHeader === undefined) {
    refuse("timestampHeader", '"signed" holds "{timestamp}". Name the header that carries it.');
  }
  if (!signed.includes("{timestamp}") && timestampHeader !== undefined) {
    refuse("signed", 'An unsigned time proves nothing. Add "{timestamp}", or drop its header.');
  }
  if (signed.includes("{id}") && headerIn(id) === undefined) {
    refuse("id", '"signed" holds "{id}". Name the header that carries it, as in "headers.x-id".');
  }
});

export type HmacScheme = z.output<typeof hmacScheme>;
