import type { Headers } from "../model/event.js";
import { isTooDeep } from "../model/json/values.js";
import { Refusal } from "../model/refusal.js";
import { KIB, timestamp } from "../model/units.js";
import type { Provider, Signature } from "../providers/provider.js";
import { providers } from "../providers/registry.js";
import { type Source, sourceSecrets } from "../providers/source.js";
import { isSignedWith } from "../providers/verify.js";

export interface Mismatch {
  provider: Provider;
  source: Source;
  /** The other sources of the same project. */
  siblings: Source[];
  signature: Signature;
  body: Buffer;
  now: number;
}

/** Anyone can send a mismatch, so the hashing that one may cost is capped. */
const HASHING_BUDGET = 2048 * KIB;

function reformatted(text: string, indent: number): string | undefined {
  try {
    return JSON.stringify(JSON.parse(text), null, indent);
  } catch {
    return undefined;
  }
}

/** Each undoes something that proxies and body parsers do. */
const REWRITES: [what: string, undo: (body: Buffer) => string | Buffer | undefined][] = [
  ["white space or a byte-order mark was added at its edge", (body) => body.toString().trim()],
  ["its final newline was removed", (body) => `${body}\n`],
  ["its line endings were changed", (body) => body.toString().replaceAll("\r\n", "\n")],
  ["its JSON was parsed and written again", (body) => reformatted(body.toString(), 2)],
  ["its JSON was parsed and written again", (body) => reformatted(body.toString(), 0)],
  ["its character encoding was changed", (body) => Buffer.from(body.toString(), "latin1")],
];

const RAW_BYTES = "Have every proxy in front of Hookledger pass the raw bytes on unchanged.";

/** Works out why a signature matched no secret, by trying the likely causes. */
export function diagnoseMismatch(mismatch: Mismatch): string {
  const { provider, source, signature, body, now } = mismatch;
  const problem = provider.signatureProblem?.(signature);
  if (problem !== undefined) return problem;
  let budget = HASHING_BUDGET;
  function matches(secret: string, bytes: Buffer): boolean {
    budget -= bytes.length + KIB;
    return budget > 0 && isSignedWith(provider, signature, bytes, secret);
  }

  const expired = source.document.retired.find(({ secret }) => matches(secret, body));
  if (expired !== undefined) {
    return `It is signed with an old secret of this source, which expired at ${timestamp(expired.expiresAt)}. Give the sender the current secret, or add the old one to the source again.`;
  }
  const sibling = mismatch.siblings.find((other) =>
    sourceSecrets(other, now).some((secret) => matches(secret, body)),
  );
  if (sibling !== undefined) {
    return `It is signed with the secret of another source, "${sibling.name}". Point the sender at that source's URL, or give "${source.name}" this endpoint's secret.`;
  }
  for (const [what, undo] of body.length > 256 * KIB || isTooDeep(body) ? [] : REWRITES) {
    const original = Buffer.from(undo(body) ?? body);
    if (sourceSecrets(source, now).some((secret) => matches(secret, original))) {
      return `The secret is right, but the body was rewritten on the way: ${what}. ${RAW_BYTES}`;
    }
  }
  const wrongSecret = provider.secretAdvice;
  if (body.length === 0)
    return `The body is empty, so something on the way dropped it. ${RAW_BYTES}`;
  if (provider.looksRewritten?.(body)) {
    return `The body was probably rewritten on the way: it is not laid out as ${provider.title} sends it. ${RAW_BYTES} Otherwise the secret is wrong. ${wrongSecret}`;
  }
  return `The signature matches none of this source's secrets. Either the secret is wrong, or the request is forged. ${wrongSecret}`;
}

/** Notices a request that is signed, but in another provider's format. */
export function diagnoseMissing(expected: Provider, headers: Headers): Refusal | undefined {
  const others = Object.entries(providers).filter(
    ([, { signatureHeader: header, withScheme }]) =>
      !withScheme && header !== null && header !== expected.signatureHeader && headers[header],
  );
  const header = others[0]?.[1].signatureHeader;
  if (!header || headers[expected.signatureHeader ?? ""]) return undefined;
  const names = others.map(([name]) => `"${name}"`).join(" or ");
  return new Refusal(
    "missing_signature",
    `The request has no ${expected.signatureHeader} header, but it has ${header}. Point the sender at a source whose provider is ${names}.`,
  );
}
