import { ownArrival } from "../../intake/own-arrival.js";
import type { SyncTerms } from "../../model/records/sync.js";
import type { Destination } from "../../model/settings/destination.js";
import type { Pass, SyncState } from "../../model/sync-state.js";
import type { Recorder } from "../../monitor/recorder.js";
import type { Source } from "../../providers/source.js";
import type { Store } from "../../store/store.js";
import { loadState } from "../reconcile/state.js";
import { requireAudience } from "./audience.js";
import { syncOf } from "./run.js";

export interface SyncStart {
  terms: SyncTerms;
  source: Source;
  destination: Destination | undefined;
  now: number;
}

/** The state of a new job. It throws if the job could send its destination nothing. */
export async function firstState(
  { store, recorder }: { store: Store; recorder: Recorder },
  start: SyncStart,
): Promise<SyncState> {
  const { terms, source, destination, now } = start;
  const { sync, settings } = await syncOf(source);
  const kind = sync.kinds[terms.object];
  const livemode = sync.isLive(settings);
  const { endpoint, observed } = await loadState(store, source);
  const expected =
    destination?.document.settings.apiVersion ??
    endpoint?.apiVersion ??
    (await recorder.lastSeenVersion(source)) ??
    observed.apiVersion;
  const apiVersion = expected ?? (await sync.defaultVersion());
  const warnings: string[] = [];
  if (destination !== undefined) {
    const scope = { object: terms.object, account: terms.account ?? null, apiVersion };
    const samples = kind.samples.map((state) =>
      ownArrival(source, "synced", sync.event({ ...scope, state, seed: "", at: now, livemode })),
    );
    // A key that does not state its mode may be for either.
    if (livemode === null) for (const { facts } of samples) facts.livemode = null;
    requireAudience(destination, samples);
    if (expected === null) {
      warnings.push(
        `Nothing says which API version the handler expects, so objects are read at ${apiVersion}. To choose, set the destination's "apiVersion".`,
      );
    }
    if (destination.document.settings.status === "paused")
      warnings.push(
        `"${destination.name}" was paused at the start. Events wait until it is resumed.`,
      );
  }
  const passes: Pass[] = kind.lists.all.map((list) => ({ task: "compare", list }));
  if (terms.hasRows) passes.push({ task: "lookUp" });
  passes.push({ task: "conclude" });
  return {
    result: {
      stage: terms.hasRows ? "uploading" : "comparing",
      rows: 0,
      listed: 0,
      agreeing: 0,
      differing: 0,
      missingInApp: 0,
      unknownToStripe: 0,
      toSend: 0,
      filtered: 0,
      sent: 0,
      resent: 0,
      reads: 0,
      fields: [],
      apiVersion,
      mismatch: null,
      warnings,
      differencesUntil: null,
      continuedBy: null,
    },
    checkpoint: {
      step: 0,
      savedAt: now,
      sourceId: source.id,
      destinationId: destination?.id ?? null,
      livemode,
      // The store fills this in when it numbers the job.
      comparison: { seq: 0, id: "" },
      passes,
      after: [],
      distinctRows: 0,
      rowsWithoutId: 0,
      pages: 0,
      lookUps: 0,
      notLookedUp: 0,
      endedAndMissing: 0,
      fieldCounts: [],
      planned: {
        ended: { listed: 0, unlisted: 0 },
        lapsed: { listed: 0, unlisted: 0 },
        live: { listed: 0, unlisted: 0 },
      },
      outage: null,
    },
  };
}
