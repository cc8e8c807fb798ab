import { z } from "zod";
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
  header: header.default(DEFAULT_SCHEME.header),
  algorithm: z.enum(["sha1", "sha256", "sha512"]).default(DEFAULT_SCHEME.algorithm),
  encoding: z.enum(["hex", "base64", "base64url"]).default(DEFAULT_SCHEME.encoding),
  prefix: z
    .string()
    .regex(/^(?:[!-~][ -~]{0,63})?$/, 'Give the ASCII text before the signature, as in "sha256=".')
    .default(DEFAULT_SCHEME.prefix),
  timestampHeader: header.optional(),
  timestampFormat: z
    .enum(["seconds", "milliseconds", "rfc3339"])
    .default(DEFAULT_SCHEME.timestampFormat),
  signed: z
    .string()
    .max(500)
    .regex(
      TEMPLATE,
      'End it with "{body}". Before that it may hold text, "{timestamp}" and "{id}".',
    )
    .optional(),
  id: path.optional(),
  type: path.default(DEFAULT_SCHEME.type),
  objectId: path.optional(),
  customerId: path.optional(),
  occurredAt: path.optional(),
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
