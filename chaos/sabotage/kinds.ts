import { RATE, type StreamName } from "../streams.js";

/** A way to break the gateway on purpose, which shows that a check can fail. */
interface Method {
  /** A file beside this one that each node loads before it starts. */
  preload?: string;
  /** What destinations are given in place of the settings that the ledger is checked against. */
  settings?: Partial<Record<StreamName, object>>;
}

const UNORDERED = { ordering: { mode: "none" } };
const HELD_BACK = { ordering: { mode: "key", hold: "4s" } };
const HASTY = { breaker: false, retry: { delays: Array.from({ length: 16 }, () => "100ms") } };

const METHODS = {
  commit: { preload: "commit.js" },
  changes: { preload: "changes.js" },
  repeats: { preload: "repeats.js" },
  order: { settings: { fifo: UNORDERED, keyed: UNORDERED } },
  rate: { settings: { limited: { rateLimit: { count: 2 * RATE.count, per: `${RATE.perMs}ms` } } } },
  delay: { settings: { plain: HELD_BACK, second: HELD_BACK } },
  schedule: { settings: { plain: HASTY } },
} satisfies Record<string, Method>;

export type Sabotage = keyof typeof METHODS;
export const SABOTAGES = Object.keys(METHODS) as Sabotage[];

function methodsOf(kinds: Sabotage[]): Method[] {
  return kinds.map((kind) => METHODS[kind]);
}

export function preloadFlags(kinds: Sabotage[]): string[] {
  return methodsOf(kinds).flatMap(({ preload }) =>
    preload === undefined ? [] : ["--import", new URL(preload, import.meta.url).href],
  );
}

export function loosenedSettings(kinds: Sabotage[], stream: StreamName): object {
  return Object.assign({}, ...methodsOf(kinds).map(({ settings }) => settings?.[stream]));
}
