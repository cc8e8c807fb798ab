import type Stripe from "stripe";
import { conflict, HookledgerError, hasCode, invalid, messageOf } from "../../model/errors.js";
import { newSecret } from "../../model/secrets.js";
import type { Caller } from "../../model/settings/access.js";
import type { Source, SourceSettings } from "../../providers/source.js";
import type { StripeAccess } from "../../providers/stripe/api/client.js";
import { isForConnect } from "../../providers/stripe/api/client.js";
import { StripeEndpoints } from "../../providers/stripe/api/endpoints.js";
import {
  type ConnectRequest,
  isThinType,
  modeOfKey,
  STRIPE_API,
  type StripeConnection,
} from "../../providers/stripe/reconcile-settings.js";
import { edit } from "../configuration/editing.js";
import { ingestPath, saveSource } from "../configuration/sources.js";
import type { SourcesContext } from "../context.js";

type Endpoint = Stripe.WebhookEndpoint;

/** What connecting adds to a source. */
interface Addition {
  access: StripeAccess;
  secret?: string | undefined;
  endpointId?: string | undefined;
}

/** A source that has a key keeps it. One that has none keeps the given key, unless it can move real money. */
function accessFor({ reconcile }: SourceSettings, asked: ConnectRequest): StripeAccess {
  const apiKey = asked.apiKey ?? reconcile?.apiKey;
  const apiBase = asked.apiBase ?? reconcile?.apiBase ?? STRIPE_API;
  if (apiKey === undefined) {
    const message = 'apiKey: Give a Stripe key with the permission "Webhook Endpoints: Write".';
    throw invalid(message, "apiKey");
  }
  if (!reconcile) {
    if (!apiKey.startsWith("sk_live_")) return { apiKey, apiBase };
    throw invalid(
      'apiKey: The source has no key yet, so it would keep this one, which can do anything in the live account. Give a restricted key, or first set a read-only "reconcile.apiKey".',
      "apiKey",
    );
  }
  if (new URL(apiBase).origin !== new URL(reconcile.apiBase).origin) {
    throw invalid(
      `apiBase: The source reconciles with ${reconcile.apiBase}. Change "reconcile.apiBase" first.`,
      "apiBase",
    );
  }
  const [given, kept] = [modeOfKey(apiKey), modeOfKey(reconcile.apiKey)];
  if (given === undefined || kept === undefined || given === kept) return { apiKey, apiBase };
  throw invalid(
    `apiKey: This is a ${given} key, and the source reconciles with a ${kept} key. Use a source for each mode.`,
    "apiKey",
  );
}

function checkSource({ provider, ingestToken }: SourceSettings): void {
  if (provider !== "stripe") throw invalid("Only a Stripe source can be connected to Stripe.");
  if (!ingestToken) return;
  throw invalid('Stripe cannot send an ingest token. Remove the source\'s "ingestToken" first.');
}

function defaultEvents({ reconcile }: SourceSettings): string[] {
  const types = reconcile?.types.filter((type) => !isThinType(type)) ?? [];
  return types.length === 0 || types.join().includes("*") ? ["*"] : types;
}

function rivalWarnings(others: Endpoint[], events: string[]): string[] {
  const overlaps = ({ enabled_events: theirs }: Endpoint): boolean =>
    [...events, ...theirs].includes("*") || theirs.some((type) => events.includes(type));
  return others
    .filter((other) => other.status !== "disabled" && overlaps(other))
    .map(
      ({ id, url }) =>
        // A query can hold a token.
        `The endpoint ${id} (${url.split("?")[0]}) takes some of the same events. If it leads to the same handler, that gets them twice: disable it at Stripe.`,
    );
}

function foundWarnings(found: Endpoint, settings: SourceSettings, asked: ConnectRequest): string[] {
  const { id, enabled_events: events } = found;
  const warnings: string[] = [];
  if (id !== settings.reconcile?.endpointId) {
    warnings.push(
      `Stripe shows the secret of ${id} only in its Dashboard. If the source lacks it, add it to "secrets", or delete the endpoint and connect again.`,
    );
  }
  if (found.status === "disabled") warnings.push(`${id} is disabled. Enable it at Stripe.`);
  if (asked.events && [...new Set(asked.events)].sort().join() !== events.toSorted().join()) {
    warnings.push(`${id} takes other events than those given. Change them at Stripe.`);
  }
  if (asked.apiVersion !== undefined && asked.apiVersion !== found.api_version) {
    const has = found.api_version ?? "the account's default";
    warnings.push(
      `The API version of ${id} is ${has}, not ${asked.apiVersion}, and an endpoint's version cannot be changed. Connect with another URL, such as this one with "?version=${asked.apiVersion}", and then disable ${id} at Stripe.`,
    );
  }
  return warnings;
}

/** Until the first webhook, the endpoint's version stands in for the last one seen. */
async function expectVersion(
  { store, recorder }: SourcesContext,
  source: Source,
  version: string,
): Promise<void> {
  if ((await recorder.lastSeenVersion(source)) !== undefined) return;
  await store.monitoring.writeSeenVersion(source.projectId, source.id, version);
}

/** Makes sure that Stripe has an endpoint for a source, and that the source knows of it. */
export async function connectSource(
  admin: SourcesContext,
  caller: Caller,
  name: string,
  asked: ConnectRequest,
): Promise<StripeConnection> {
  const current = (): SourceSettings =>
    admin.catalog.get("source", caller.project.id, name).document.settings;
  function store({ access, secret, endpointId }: Addition, dryRun = false): Promise<void> {
    return edit(admin, caller, (editing) => {
      const now = current();
      const secrets = secret === undefined ? now.secrets : [secret, ...now.secrets];
      const reconcile = { ...(now.reconcile ?? access), ...(endpointId && { endpointId }) };
      saveSource(editing, name, { ...now, secrets, reconcile });
      if (dryRun) editing.draft.writes.length = 0;
    });
  }

  await admin.catalog.refresh();
  const settings = current();
  checkSource(settings);
  const access = accessFor(settings, asked);
  const refusal = admin.guard.urlRefusal(new URL(access.apiBase));
  if (refusal) throw invalid(`apiBase: ${refusal}`, "apiBase");
  const path = ingestPath(caller.project, name);
  const target = new URL(asked.url);
  if (target.pathname === "/") target.pathname = path;

  const endpoints = await StripeEndpoints.open(admin.http, access);
  const all = await endpoints.list();
  const alike = all.filter((one) => isForConnect(one) === asked.connect);
  const here = alike.filter(({ url }) => URL.parse(url)?.href === target.href);
  const known = all.find(({ id }) => id === settings.reconcile?.endpointId);
  const found = here.find((one) => one === known) ?? here[0];
  // A Connect platform has two endpoints, but a source stores one id: that of the first one
  // connected.
  const takesId = known === undefined || alike.includes(known);

  async function create(): Promise<Endpoint> {
    const trial = { access, secret: newSecret(), endpointId: takesId ? "we_new" : undefined };
    await store(trial, true).catch(explainUnstorable);
    const events = asked.events ?? defaultEvents(settings);
    const made = await endpoints.create(target.href, events, asked);
    try {
      await store({ access, secret: made.secret, endpointId: takesId ? made.id : undefined });
    } catch (error) {
      // A commit that timed out may still have stored the secret, so the endpoint is kept in that
      // case.
      const undone = !hasCode(error, "store_unavailable") && (await endpoints.delete(made.id));
      const state = undone ? "so it was deleted again" : "so delete it at Stripe and connect again";
      const message = `The secret of the new endpoint ${made.id} could not be stored, ${state}. ${messageOf(error)}`;
      throw conflict("secret_not_stored", message);
    }
    return made;
  }

  if (found !== undefined && takesId) await store({ access, endpointId: found.id });
  const endpoint = found ?? (await create());
  const { id, enabled_events: events } = endpoint;
  const apiVersion = endpoint.api_version ?? null;
  if (apiVersion !== null)
    await expectVersion(admin, admin.catalog.get("source", caller.project.id, name), apiVersion);
  const warnings = found === undefined ? [] : foundWarnings(found, settings, asked);
  const elsewhere = alike.filter((one) => !here.includes(one));
  warnings.push(...rivalWarnings(elsewhere, events));
  if (!target.pathname.endsWith(path)) {
    warnings.push(`The source listens at ${path}. Make sure that ${target.pathname} leads there.`);
  }
  if (!settings.reconcile) {
    warnings.push(
      'The source keeps this key to reconcile with, which needs no write access. Replace "reconcile.apiKey" with a key that may only read events and webhook endpoints.',
    );
  }
  return {
    created: found === undefined,
    endpointId: id,
    url: target.href,
    events,
    apiVersion,
    warnings,
  };
}

function explainUnstorable(error: unknown): never {
  if (!(error instanceof HookledgerError)) throw error;
  const message = `Nothing was created at Stripe, since the source could not store the endpoint's secret and id. ${error.message}`;
  throw new HookledgerError(error.status, error.code, message, error.param);
}
