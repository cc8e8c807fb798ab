import type { Observed, ReconcileSettings, ReconcileState } from "../../model/reconcile.js";
import type { Sighting } from "../../store/queries/received.js";
import { type Listing, ScanError } from "./reader.js";

/** Each account costs a read a scan, so more than a few must be asked for by name. */
export const MOST_UNLISTED_ACCOUNTS = 25;

const PING = "v2.core.event_destination.ping";

export function observe(before: Observed, sightings: Sighting[], until: number): Observed {
  const versioned = sightings.filter(({ apiVersion }) => apiVersion !== null);
  const types = sightings.map(({ type }) => type).filter((type) => type !== PING);
  const accounts = sightings.map(({ account }) => account).filter((account) => account !== null);
  const firstAt = sightings.reduce((first, one) => Math.min(first, one.firstAt), Infinity);
  return {
    until,
    firstAt: before.firstAt ?? (sightings.length > 0 ? firstAt : null),
    types: [...new Set([...before.types, ...types])],
    accounts: [...new Set([...before.accounts, ...accounts])].slice(0, MOST_UNLISTED_ACCOUNTS + 1),
    hasOwnEvents: before.hasOwnEvents || accounts.length < sightings.length,
    apiVersion: versioned.sort((a, b) => b.lastAt - a.lastAt)[0]?.apiVersion ?? before.apiVersion,
  };
}

function isThin(type: string): boolean {
  return /^v\d+\./.test(type);
}

/** The lists in which the events that this source should have received are found. */
export function listingsFor(
  settings: ReconcileSettings,
  { endpoint, observed }: Pick<ReconcileState, "endpoint" | "observed">,
): Listing[] {
  const all = [settings.types, endpoint?.types ?? [], observed.types].find(
    ({ length }) => length > 0,
  );
  if (all === undefined) {
    throw new ScanError(
      'Nothing says which event types this source subscribes to. Set "reconcile.types" or "reconcile.endpointId", or wait for its first webhook.',
      true,
    );
  }
  const connected =
    settings.accounts.length > 0
      ? settings.accounts
      : observed.accounts.slice(0, MOST_UNLISTED_ACCOUNTS);
  const connectOnly = endpoint?.connectOnly ?? (all === observed.types && !observed.hasOwnEvents);
  const formats = [
    { format: "snapshot" as const, types: all.filter((type) => !isThin(type)) },
    { format: "thin" as const, types: all.filter(isThin) },
  ].filter(({ types }) => types.length > 0);
  return [...(connectOnly ? [] : [null]), ...new Set(connected)].flatMap((account) =>
    formats.map((format) => ({ ...format, account })),
  );
}
