import { createHmac, createSecretKey, type KeyObject } from "node:crypto";
import { storeUnavailable } from "../../model/errors.js";
import type { KeyringSource } from "../catalog/keyring.js";
import { Keyring } from "../catalog/keyring.js";
import type { Tx } from "../engine.js";
import { readFormat } from "../migrations/migrate.js";
import { readDataKeys, updateDataKeys } from "./data-keys.js";
import { decode, encode, keyNumberOf } from "./encoding.js";

interface Loaded {
  revision: number;
  keys: KeyObject[];
  digestKey: KeyObject;
  acceptsPlain: boolean;
}

/** How soon a node notices a new data key, or the end of the conversion. */
const RELOAD_AFTER_MS = 1000;

/** Seals and opens stored values. Each process or SQLite thread has one, which keeps the data keys in memory. */
export class Vault {
  #loaded: Loaded | undefined;
  #loadedAt = 0;
  #isUpgraded = false;

  constructor(private operatorKeys?: Keyring) {}

  get keyring(): Keyring {
    if (this.operatorKeys === undefined) throw new Error("The store has not been unlocked.");
    return this.operatorKeys;
  }

  /** Takes the operator's key, and makes the store's first data key if it has none. */
  async unlock(tx: Tx, keyring: Keyring): Promise<void> {
    this.operatorKeys = keyring;
    if (await readDataKeys(tx, keyring)) return;
    await updateDataKeys(tx, keyring, (first) => first);
  }

  /**
   * False while format-1 nodes may share the store, which would sign and send ciphertext. Until the
   * transaction ends, its read of the format keeps `store upgrade` waiting.
   */
  async writesSealed(tx: Tx): Promise<boolean> {
    this.#isUpgraded ||= (await readFormat(tx)) > 1;
    return this.#isUpgraded;
  }

  async acceptsPlain(tx: Tx): Promise<boolean> {
    return (await this.#current(tx)).acceptsPlain;
  }

  /** `context` names the value's row. */
  async seal(tx: Tx, context: string, bytes: Uint8Array): Promise<Buffer> {
    return encode((await this.#current(tx)).keys, context, bytes);
  }

  /** Returns undefined for a value that is damaged. */
  async open(tx: Tx, context: string, sealed: Uint8Array): Promise<Buffer | undefined> {
    const known = await this.#current(tx);
    // Another node may already be using a key that was added a moment ago.
    const { keys } = keyNumberOf(sealed) < known.keys.length ? known : await this.#reload(tx);
    return decode(keys, context, sealed);
  }

  /** A keyed hash as hex, for an index that must not show the text. */
  async digest(tx: Tx, text: string): Promise<string> {
    const { digestKey } = await this.#current(tx);
    return createHmac("sha256", digestKey).update(text).digest("hex");
  }

  #current(tx: Tx): Loaded | Promise<Loaded> {
    const isFresh = performance.now() - this.#loadedAt < RELOAD_AFTER_MS;
    return (isFresh && this.#loaded) || this.#reload(tx);
  }

  async #reload(tx: Tx): Promise<Loaded> {
    const stored = await readDataKeys(tx, this.keyring);
    if (stored === undefined) throw storeUnavailable("its data keys are missing.");
    const { revision, document } = stored;
    // A long read transaction may see an older revision of the keys, which must not replace a
    // newer.
    if (this.#loaded === undefined || revision > this.#loaded.revision) {
      const keys = document.keys.map((key) => createSecretKey(key, "base64"));
      const digestKey = createSecretKey(document.digestKey, "base64");
      this.#loaded = { revision, keys, digestKey, acceptsPlain: document.acceptsPlain };
    }
    this.#loadedAt = performance.now();
    return this.#loaded;
  }
}

export function unlock(tx: Tx, { keys, origin }: KeyringSource): Promise<void> {
  return tx.vault.unlock(tx, new Keyring(keys, origin));
}
