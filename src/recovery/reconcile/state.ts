import { readsIn30Days } from "../../model/rules/reads.js";
import { timestamp } from "../../model/units.js";
import type { Source } from "../../providers/source.js";
import type { ReconcileState, ReconcileStatus } from "../../providers/stripe/reconcile-state.js";
import type { Store } from "../../store/store.js";

function nameOf(source: Source): string {
  return `reconcile/${source.id}`;
}

function blank(): ReconcileState {
  return {
    observed: {
      until: 0,
      firstAt: null,
      ownTypes: [],
      connectedTypes: [],
      accounts: [],
      modes: [],
      apiVersion: null,
    },
    endpoint: null,
    floor: null,
    gap: null,
    cursors: {},
    reads: {},
    paidUntil: 0,
    fingerprint: "",
    nextAt: 0,
    ranAt: null,
    agreedAt: null,
    last: null,
    failure: null,
    missed: null,
  };
}

export async function loadState(store: Store, source: Source): Promise<ReconcileState> {
  const text = await store.cluster.readState(nameOf(source));
  return text === undefined ? blank() : JSON.parse(text);
}

export function saveState(store: Store, source: Source, state: ReconcileState): Promise<void> {
  return store.cluster.writeState(source.projectId, nameOf(source), JSON.stringify(state));
}

export function showState(state: ReconcileState, now: number): ReconcileStatus {
  return {
    ranAt: timestamp(state.ranAt),
    agreedAt: timestamp(state.agreedAt),
    nextAt: timestamp(Math.max(now, state.nextAt)),
    readsIn30Days: readsIn30Days(state.reads, now),
    error: state.failure?.message ?? null,
    endpoint: state.endpoint,
    last: state.last,
  };
}
