import { isUtf8 } from "node:buffer";
import { isObject } from "../../model/json/values.js";
import { type AttemptResult, failedAttempt } from "../../model/records/attempt.js";
import { MIB } from "../../model/units.js";
import { PING_TYPE } from "../../providers/provider.js";
import type { Message } from "../kind.js";
import type { EventBridgeSettings } from "./settings.js";

/** One entry of a PutEvents call. */
export interface Entry {
  EventBusName: string;
  Source: string;
  DetailType: string;
  Detail: string;
  Resources: string[];
}

const MOST_ENTRIES = 10;
const ENTRY_BYTES = MIB;
/** The older limit for a whole call, which some emulators keep. A larger entry goes alone. */
const BATCH_BYTES = 256 * 1024;
const TIME_BYTES = 14;

/** As AWS counts it. */
function sizeOf({ Source, DetailType, Detail, Resources }: Entry): number {
  const texts = [Source, DetailType, Detail, ...Resources];
  return texts.reduce((sum, text) => sum + Buffer.byteLength(text), TIME_BYTES);
}

function holdsObject(text: string): boolean {
  try {
    return isObject(JSON.parse(text));
  } catch {
    return false;
  }
}

function unsendable(cause: string): AttemptResult {
  const hint = `Nothing was sent: ${cause} Give the destination a transform, then replay with the current payload.`;
  return { ...failedAttempt("client_error", hint), final: true };
}

/** The facts that an HTTP handler gets as headers, as an entry's resources. */
function resourcesOf({
  id,
  eventId,
  origin,
  provider,
  replayOf,
  stale,
  latest,
}: Message): string[] {
  const facts = {
    delivery: id,
    event: eventId,
    origin,
    provider,
    "replay-of": replayOf,
    stale,
    latest,
  };
  return Object.entries(facts)
    .filter(([, value]) => value)
    .map(([name, value]) => `hookledger:${name}:${value}`);
}

/** Returns a failed attempt where EventBridge could never take the message. */
export function toEntry(
  { bus, source }: EventBridgeSettings,
  message: Message,
): Entry | AttemptResult {
  const { body, eventType = PING_TYPE } = message;
  const entry = {
    EventBusName: bus,
    Source: source,
    DetailType: eventType.slice(0, 128).toWellFormed() || "unknown",
    Detail: new TextDecoder().decode(body),
    Resources: resourcesOf(message),
  };
  const size = sizeOf(entry);
  if (size >= ENTRY_BYTES) {
    return unsendable(
      `the event is ${size} bytes, and EventBridge takes less than ${ENTRY_BYTES}.`,
    );
  }
  if (isUtf8(body) && holdsObject(entry.Detail)) return entry;
  return unsendable("EventBridge takes only a JSON object in UTF-8, and this body is not one.");
}

export function inBatches<Item extends { entry: Entry }>(items: Item[]): Item[][] {
  const batches: Item[][] = [];
  let room = 0;
  for (const item of items) {
    const size = sizeOf(item.entry);
    const last = batches.at(-1);
    if (last !== undefined && last.length < MOST_ENTRIES && size < room) last.push(item);
    else {
      batches.push([item]);
      room = BATCH_BYTES;
    }
    room -= size;
  }
  return batches;
}
