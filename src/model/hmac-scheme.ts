import { z } from "zod";
import { fields } from "./validation.js";

const NOT_A_SENDERS =
  /^(hookledger-.*|host|content-.*|transfer-encoding|connection|keep-alive|upgrade|expect|te|trailer)$/;

const header = z
  .string()
  .toLowerCase()
  .regex(/^[\w-]{1,128}$/, 'Give a header\'s name, such as "X-Signature".')
  .refine((name) => !NOT_A_SENDERS.test(name), "This header has another use. Name the sender's.");

/** The header that a path reads, if it reads one. */
export function headerIn(path: string | undefined): string | undefined {
  return path?.startsWith("headers.") ? path.slice("headers.".length).toLowerCase() : undefined;
}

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
  header: header.default("x-signature"),
  algorithm: z.enum(["sha1", "sha256", "sha512"]).default("sha256"),
  encoding: z.enum(["hex", "base64", "base64url"]).default("hex"),
  prefix: z
    .string()
    .regex(/^(?:[!-~][ -~]{0,63})?$/, 'Give the ASCII text before the signature, as in "sha256=".')
    .default(""),
  timestampHeader: header.optional(),
  timestampFormat: z.enum(["seconds", "milliseconds", "rfc3339"]).default("seconds"),
  signed: z
    .string()
    .max(500)
    .regex(
      TEMPLATE,
      'End it with "{body}". Before that it may hold text, "{timestamp}" and "{id}".',
    )
    .optional(),
  id: path.optional(),
  type: path.default("body.type"),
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
