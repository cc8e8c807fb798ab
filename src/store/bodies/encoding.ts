/**
 * How a stored value is compressed and encrypted:
 *
 *     codec (1 byte) | data key's number (2) | nonce (12) | AES-256-GCM ciphertext | tag (16)
 *
 * The tag also covers the first three bytes and a context that names the value's row. So a value
 * that was altered, or copied from another row, does not open.
 */

import { createCipheriv, createDecipheriv, type KeyObject, randomBytes } from "node:crypto";
import { promisify } from "node:util";
import { deflateRaw, deflateRawSync, inflateRaw, inflateRawSync } from "node:zlib";
import { KIB } from "../../model/units.js";
import { DICTIONARY_1 } from "./dictionary.js";

const CIPHER = "aes-256-gcm";
const HEAD_BYTES = 3;
const TEXT_AT = HEAD_BYTES + 12;
const TAG_BYTES = 16;

const CODEC = { none: 0, dictionary1: 1, large: 2 } as const;

/** Below this, deflate saves less than it costs to start. */
const SMALLEST_COMPRESSED = 128;
/** Above this, zlib works on another thread and at its fastest level, so that no one waits for it. */
const LARGEST_INLINE = 128 * KIB;

const WITH_DICTIONARY = { dictionary: DICTIONARY_1, chunkSize: 4 * KIB };
const FOR_LARGE = { level: 1, chunkSize: 256 * KIB };

async function compress(bytes: Uint8Array): Promise<[codec: number, packed: Uint8Array]> {
  if (bytes.length < SMALLEST_COMPRESSED) return [CODEC.none, bytes];
  const [codec, packed] =
    bytes.length > LARGEST_INLINE
      ? [CODEC.large, await promisify(deflateRaw)(bytes, FOR_LARGE)]
      : [CODEC.dictionary1, deflateRawSync(bytes, WITH_DICTIONARY)];
  return packed.length < bytes.length ? [codec, packed] : [CODEC.none, bytes];
}

function decompress(codec: number | undefined, packed: Buffer): Buffer | Promise<Buffer> {
  if (codec === CODEC.dictionary1) return inflateRawSync(packed, WITH_DICTIONARY);
  return codec === CODEC.large ? promisify(inflateRaw)(packed, FOR_LARGE) : packed;
}

function additionalData(head: Uint8Array, context: string): Buffer {
  return Buffer.concat([head.subarray(0, HEAD_BYTES), Buffer.from(context)]);
}

/** Encrypts with the last of `keys`. A key's number is its position in that list. */
export async function encode(
  keys: KeyObject[],
  context: string,
  bytes: Uint8Array,
): Promise<Buffer> {
  const [codec, packed] = await compress(bytes);
  const head = randomBytes(TEXT_AT);
  head.writeUInt8(codec);
  head.writeUInt16BE(keys.length - 1, 1);
  const cipher = createCipheriv(CIPHER, keys.at(-1) as KeyObject, head.subarray(HEAD_BYTES));
  cipher.setAAD(additionalData(head, context));
  return Buffer.concat([head, cipher.update(packed), cipher.final(), cipher.getAuthTag()]);
}

export function keyNumberOf(sealed: Uint8Array): number {
  return (sealed[1] ?? 0) * 256 + (sealed[2] ?? 0);
}

/** Returns undefined if the value is not exactly what `encode` made for this context. */
export async function decode(
  keys: KeyObject[],
  context: string,
  sealed: Uint8Array,
): Promise<Buffer | undefined> {
  const key = keys[keyNumberOf(sealed)];
  // SQLite lets a column hold any type, so a row that was edited by hand may not even be bytes.
  const isWhole = sealed instanceof Uint8Array && sealed.length >= TEXT_AT + TAG_BYTES;
  if (key === undefined || !isWhole) return undefined;
  const decipher = createDecipheriv(CIPHER, key, sealed.subarray(HEAD_BYTES, TEXT_AT));
  decipher.setAAD(additionalData(sealed, context)).setAuthTag(sealed.subarray(-TAG_BYTES));
  const packed = decipher.update(sealed.subarray(TEXT_AT, -TAG_BYTES));
  try {
    decipher.final();
  } catch {
    return undefined;
  }
  return decompress(sealed[0], packed);
}
