import type { Finding } from "../../model/records/incident.js";
import { counted } from "../../model/text.js";
import { DAY, formatMinute, MINUTE, millis } from "../../model/units.js";
import type { Source } from "../../providers/source.js";
import type { ReconcileState } from "../../providers/stripe/reconcile-state.js";
import { loadState } from "../../recovery/reconcile/state.js";
import type { Store } from "../../store/store.js";
import { about, type Evidence, LONGEST_WINDOW, type Words } from "./evidence.js";
import { findExcess, type ShareRule } from "./excess.js";

/**
 * A few forged requests among good traffic are normal, so this needs a share of all requests as
 * well as a count.
 */
const SIGNATURE_FAILURES: ShareRule = {
  kind: "signature_failures",
  scope: "source",
  trouble: "badSignatures",
  whole: ({ badSignatures = 0, events = 0, copies = 0, recovered = 0 }) =>
    badSignatures + events + copies - recovered,
  least: 3,
  share: 0.1,
  windowMs: LONGEST_WINDOW,
};

async function signatureFailures(
  source: Source,
  evidence: Evidence,
  store: Store,
): Promise<Words | undefined> {
  const excess = findExcess(SIGNATURE_FAILURES, source, evidence);
  if (excess === undefined) return undefined;
  const { part, whole, since } = excess;
  const { data } = await store.history.listRejections(source.projectId, {
    source: source.name,
    limit: 20,
  });
  const diagnosis = data.find(({ code }) =>
    /^(signature_|malformed_|timestamp_)/.test(code),
  )?.diagnosis;
  return {
    kind: "signature_failures",
    since,
    summary: `${part} of the last ${counted(whole, "request")} to "${source.name}" had a bad signature.`,
    impact:
      "If they are the provider's, those events are not stored until it sends them again or they are reconciled.",
    advice: diagnosis ?? `Read the diagnosis: hookledger rejections --source ${source.name}`,
  };
}

async function silent(
  source: Source,
  evidence: Evidence,
  store: Store,
): Promise<Words | undefined> {
  const { expectEvery } = source.document.settings;
  if (!expectEvery) return undefined;
  const heardAt = await store.cluster.readState(`heard/${source.id}`);
  const since = Number(heardAt ?? source.createdAt);
  if (evidence.now - since <= millis(expectEvery)) return undefined;
  return {
    kind: "source_silent",
    since,
    summary: `"${source.name}" has had no event since ${formatMinute(since)}, and expects one every ${expectEvery}.`,
    impact: "Events may be happening at the provider without reaching you.",
    advice:
      "Check the endpoint's URL and status at the provider, the way from the internet to this gateway, and the rejections.",
  };
}

function reconciliation(
  { name }: Source,
  state: ReconcileState,
  now: number,
): (Words | undefined)[] {
  const { missed, failure, endpoint } = state;
  const isNews = missed && now - missed.at < (missed.at === state.ranAt ? DAY : MINUTE);
  return [
    missed && isNews
      ? {
          kind: "events_missed",
          since: missed.at,
          summary: `Reconciliation recovered ${counted(missed.count, "event")} that Stripe never delivered to "${name}".`,
          impact:
            "They are being delivered now, late. More may be missed until the cause is fixed.",
          advice: `Look at the endpoint's recent attempts at Stripe, and at: hookledger rejections --source ${name}`,
        }
      : undefined,
    failure && (failure.lasting || failure.scans > 1)
      ? {
          kind: "reconcile_failing",
          since: failure.since,
          summary: `"${name}" cannot be compared with Stripe. ${failure.message}`,
          impact:
            "An event that Stripe fails to deliver is not recovered meanwhile, and Stripe keeps it for 30 days.",
          advice: `Fix the cause, then check with: hookledger reconcile --source ${name}`,
        }
      : undefined,
    endpoint && endpoint.status !== "enabled"
      ? {
          kind: "provider_endpoint_disabled",
          since: state.ranAt ?? now,
          summary: `The endpoint ${endpoint.id} of "${name}" is ${endpoint.status} at Stripe.`,
          impact: "Stripe sends no webhooks. Events arrive only by reconciliation, late.",
          advice:
            'Enable the endpoint in Stripe\'s Dashboard, or make a new one with "hookledger stripe connect".',
        }
      : undefined,
  ];
}

export async function judgeSource(
  source: Source,
  evidence: Evidence,
  store: Store,
): Promise<Finding[]> {
  const state = source.document.settings.reconcile && (await loadState(store, source));
  return about("source", source, [
    await signatureFailures(source, evidence, store),
    await silent(source, evidence, store),
    ...(state ? reconciliation(source, state, evidence.now) : []),
  ]);
}
