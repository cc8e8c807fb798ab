import { isDeepStrictEqual } from "node:util";
import { DEFAULT_PROJECT } from "../model/access.js";
import { invalid } from "../model/errors.js";
import type { EventBridgeSettings } from "../model/eventbridge.js";
import { dig, isObject } from "../model/json.js";
import { HIDDEN } from "../model/secrets.js";
import type { Editing } from "./editing.js";

type Block = EventBridgeSettings | null | undefined;

function refuse(field: string, problem: string): never {
  throw invalid(`eventbridge.${field}: ${problem}`, `eventbridge.${field}`);
}

export function withHiddenCredentials(block: Block): Block {
  if (!block?.credentials) return block;
  const token = block.credentials.sessionToken ? { sessionToken: HIDDEN } : {};
  return { ...block, credentials: { accessKeyId: HIDDEN, secretAccessKey: HIDDEN, ...token } };
}

/** Stored credentials never follow a destination to another endpoint, which would see part of them. */
export function withKeptCredentials(given: unknown, before: Block): unknown {
  if (!isObject(given)) return given;
  const stored = before?.credentials;
  const { credentials = withHiddenCredentials(before)?.credentials } = given;
  if (!isObject(credentials) || !Object.values(credentials).includes(HIDDEN)) return given;
  if (stored && (given.endpoint ?? null) !== before.endpoint) {
    refuse("credentials", 'A new "endpoint" needs the credentials again.');
  }
  const kept = Object.entries(credentials).map(([name, value]) => [
    name,
    value === HIDDEN ? dig(stored, name) : value,
  ]);
  return { ...given, credentials: Object.fromEntries(kept) };
}

/** The machine's own AWS identity is the operator's: no other project and no other host gets it. */
export function checkEventBridge({ admin, caller }: Editing, block: Block, before: Block): void {
  if (!block || isDeepStrictEqual(block, before)) return;
  const { endpoint, credentials } = block;
  const refusal = endpoint && admin.guard.urlRefusal(new URL(endpoint));
  if (refusal) refuse("endpoint", refusal);
  if (credentials !== null) return;
  if (endpoint !== null) {
    refuse(
      "credentials",
      'An "endpoint" needs credentials of its own, since this machine\'s are not sent there. For an emulator, any will do.',
    );
  }
  if (caller.project.name !== DEFAULT_PROJECT) {
    refuse(
      "credentials",
      `Only the project "${DEFAULT_PROJECT}" may use this machine's AWS identity. Give this destination its own.`,
    );
  }
}
