import type { Sighting } from "../../reconciliation.js";
import { type Listing, ScanError } from "../../reconciliation.js";
import { STRIPE_PING_TYPE } from "../ping.js";
import { isThinType, modeOfKey, type ReconcileSettings } from "../reconcile-settings.js";
import type { Observed, ReconcileState } from "../reconcile-state.js";

/**
 * Each connected account costs one API read per scan. Past this many, the user must list the
 * accounts to scan.
 */
const MOST_UNLISTED_ACCOUNTS = 25;

function union<Item>(before: Item[], more: Item[]): Item[] {
  return [...new Set([...before, ...more])];
}

export function observe(before: Observed, sightings: Sighting[], until: number): Observed {
  const versioned = sightings.filter(({ apiVersion }) => apiVersion !== null);
  const typed = sightings.filter(({ type }) => type !== STRIPE_PING_TYPE);
  const own = typed.filter(({ account }) => account === null).map(({ type }) => type);
  const connected = typed.filter(({ account }) => account !== null).map(({ type }) => type);
  const accounts = typed.map(({ account }) => account).filter((account) => account !== null);
  const modes = sightings
    .filter(({ livemode }) => livemode !== null)
    .map(({ livemode }) => (livemode ? "live" : "test"));
  const firstAt = sightings.reduce((first, one) => Math.min(first, one.firstAt), Infinity);
  return {
    until,
    firstAt: before.firstAt ?? (sightings.length > 0 ? firstAt : null),
    ownTypes: union(before.ownTypes, own),
    connectedTypes: union(before.connectedTypes, connected),
    accounts: union(before.accounts, accounts).slice(0, MOST_UNLISTED_ACCOUNTS + 1),
    modes: union(before.modes, modes),
    apiVersion: versioned.sort((a, b) => b.lastAt - a.lastAt)[0]?.apiVersion ?? before.apiVersion,
  };
}

function firstKnown(...choices: string[][]): string[] {
  return choices.find(({ length }) => length > 0) ?? [];
}

function listingsOf(account: string | null, all: string[]): Listing[] {
  const listings: Listing[] = [
    { account, format: "snapshot", types: all.filter((type) => !isThinType(type)) },
    { account, format: "thin", types: all.filter(isThinType) },
  ];
  return listings.filter(({ types }) => types.length > 0);
}

/**
 * The lists in which the events that this source should have received are found. A platform has one
 * endpoint for itself and one for its accounts, so what one subscribes to says nothing of the other.
 */
export function listingsFor(
  { types, accounts }: ReconcileSettings,
  { endpoint, observed }: Pick<ReconcileState, "endpoint" | "observed">,
): Listing[] {
  const { ownTypes, connectedTypes } = observed;
  const endpointTypes = endpoint?.types ?? [];
  if (firstKnown(types, endpointTypes, ownTypes, connectedTypes).length === 0) {
    const gone =
      endpoint?.status === "deleted" ? `Stripe has no endpoint ${endpoint.id} for this key. ` : "";
    throw new ScanError(
      `${gone}Nothing says which event types this source subscribes to. Set "reconcile.types" or "reconcile.endpointId", or wait for its first webhook.`,
      true,
    );
  }
  const connectOnly = endpoint?.connectOnly ?? false;
  const isNamed = accounts.length > 0;
  const own = firstKnown(types, connectOnly ? [] : endpointTypes, ownTypes);
  const theirs = firstKnown(
    types,
    connectOnly || isNamed ? endpointTypes : [],
    connectedTypes,
    ownTypes,
  );
  const connected = isNamed ? accounts : observed.accounts.slice(0, MOST_UNLISTED_ACCOUNTS);
  return [
    ...(connectOnly && ownTypes.length === 0 ? [] : listingsOf(null, own)),
    ...[...new Set(connected)].flatMap((account) => listingsOf(account, theirs)),
  ];
}

/** What the webhooks so far show that no scan can check. */
export function warningsFor(settings: ReconcileSettings, state: ReconcileState): string[] {
  const warnings: string[] = [];
  const keyMode = modeOfKey(settings.apiKey);
  const [received, other] = state.observed.modes;
  if (keyMode && received && !other && received !== keyMode) {
    warnings.push(
      `The API key is for ${keyMode} mode, but this source's webhooks are from ${received} mode. Give a ${received} key, or those cannot be checked.`,
    );
  }
  if (settings.accounts.length === 0 && state.observed.accounts.length > MOST_UNLISTED_ACCOUNTS) {
    warnings.push(
      `Only the first ${MOST_UNLISTED_ACCOUNTS} connected accounts that sent events are checked. List all that matter in "reconcile.accounts".`,
    );
  }
  return warnings;
}
