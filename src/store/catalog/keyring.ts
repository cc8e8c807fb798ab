import { createCipheriv, createDecipheriv, createHash, randomBytes } from "node:crypto";
import { cannotStart } from "../../model/errors.js";
import { cleanSecret } from "../../model/secrets.js";
import { sealContext } from "./resource-key.js";
import type { SealedRow } from "./resources.js";

const CIPHER = "aes-256-gcm";
const KEY_ID_BYTES = 8;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

interface Key {
  id: Buffer;
  bytes: Buffer;
}

/** All that a keyring is made from, as plain data that can cross to a thread. */
export interface KeyringSource {
  /** Comma-separated. */
  keys: string;
  /** Where they came from, for messages. */
  origin: string;
}

export function newEncryptionKey(): string {
  return randomBytes(32).toString("base64");
}

function readKey(text: string, origin: string): Key {
  const hex = /^[0-9a-f]{64}$/i.test(text);
  if (!hex && !/^[\w+/-]{43}=?$/.test(text)) {
    throw cannotStart(
      `The encryption key in ${origin} must be 32 bytes, as base64 or hex. Make one with: openssl rand -base64 32`,
    );
  }
  const bytes = Buffer.from(text, hex ? "hex" : "base64");
  const id = createHash("sha256").update("key id").update(bytes).digest();
  return { id: id.subarray(0, KEY_ID_BYTES), bytes };
}

/** Encrypts with its first key and decrypts with any. A value is: key id, nonce, tag, ciphertext. */
export class Keyring {
  readonly #current: Key;
  readonly #keys: Key[];

  readonly source: KeyringSource;

  constructor(keys: string, origin: string) {
    this.source = { keys, origin };
    const [first = "", ...rest] = cleanSecret(keys).split(",").map(cleanSecret);
    this.#current = readKey(first, origin);
    this.#keys = [this.#current, ...rest.map((text) => readKey(text, origin))];
  }

  /** Whether it holds a key other than the one that it encrypts with. */
  get hasOlderKey(): boolean {
    return this.#keys.some(({ id }) => !id.equals(this.#current.id));
  }

  /** Whether the value needs no key but the first. */
  isCurrent(sealed: Uint8Array): boolean {
    return this.#current.id.equals(sealed.subarray(0, KEY_ID_BYTES));
  }

  /** Throws unless it opens every row. */
  check(rows: SealedRow[]): void {
    for (const row of rows) this.open(row.sealed, sealContext(row));
  }

  /** `context` ties the value to its row, so that it cannot be moved to another. */
  seal(text: string, context: string): Buffer {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, this.#current.bytes, nonce).setAAD(Buffer.from(context));
    const encrypted = Buffer.concat([cipher.update(text), cipher.final()]);
    return Buffer.concat([this.#current.id, nonce, cipher.getAuthTag(), encrypted]);
  }

  open(sealed: Uint8Array, context: string): string {
    const key = this.#keys.find(({ id }) => id.equals(sealed.subarray(0, KEY_ID_BYTES)));
    if (key === undefined) {
      throw cannotStart(
        `The encryption key in ${this.source.origin} is not the one that this store's secrets and bodies were encrypted with. Start with the original key; nothing was changed.`,
      );
    }
    const tagAt = KEY_ID_BYTES + NONCE_BYTES;
    const decipher = createDecipheriv(CIPHER, key.bytes, sealed.subarray(KEY_ID_BYTES, tagAt));
    decipher.setAAD(Buffer.from(context)).setAuthTag(sealed.subarray(tagAt, tagAt + TAG_BYTES));
    const text = decipher.update(sealed.subarray(tagAt + TAG_BYTES));
    return Buffer.concat([text, decipher.final()]).toString();
  }
}
