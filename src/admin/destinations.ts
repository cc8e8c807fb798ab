import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { syntaxProblem } from "../delivery/transform/language.js";
import {
  addressOf,
  type Destination,
  type DestinationDocument,
  type DestinationSettings,
  destinationSettings,
  isHeld,
} from "../model/destination.js";
import { invalid, messageOf } from "../model/errors.js";
import { isObject, type JsonObject } from "../model/json.js";
import { rulesOf } from "../model/routing.js";
import { HIDDEN, newSecret, retireSecrets } from "../model/secrets.js";
import { didYouMean } from "../model/text.js";
import { parse } from "../model/validation.js";
import { providers } from "../providers/registry.js";
import type { Effects } from "../store/queries/resources.js";
import type { Admin } from "./context.js";
import {
  type Change,
  type Editing,
  review,
  type SaveOptions,
  settingsIn,
  shownFields,
} from "./editing.js";
import { checkEventBridge, withHiddenCredentials, withKeptCredentials } from "./eventbridge.js";
import { showCommon } from "./shown.js";

const extras = { ...shownFields, disabledReason: z.string().nullable() };

export const destinationView = z.object({
  ...destinationSettings.shape,
  ...extras,
  secret: z.string().optional().describe("Only in the answer that creates the destination"),
});

export function showDestination(
  admin: Admin,
  destination: Destination,
): z.infer<typeof destinationView> {
  const { secret: _secret, headers, ...settings } = destination.document.settings;
  const { name, ...common } = showCommon(admin, "destination", destination);
  return {
    name,
    ...settings,
    headers: Object.fromEntries(Object.keys(headers).map((header) => [header, HIDDEN])),
    eventbridge: withHiddenCredentials(settings.eventbridge),
    disabledReason: destination.document.disabledReason,
    ...common,
  };
}

function withKeptHeaders(given: unknown, before: Record<string, string> = {}): unknown {
  if (!isObject(given)) return given ?? before;
  const entries = Object.entries(given);
  return Object.fromEntries(
    entries.map(([name, value]) => [name, value === HIDDEN ? before[name] : value]),
  );
}

function checkConsistent(settings: Omit<DestinationSettings, "secret">): void {
  const { kind, deriveThin, payload } = settings;
  for (const [field, owner] of [
    ["url", "http"],
    ["eventbridge", "eventbridge"],
  ] as const) {
    if (kind === owner && !settings[field])
      throw invalid(`${field}: This field is required.`, field);
    if (kind !== owner && settings[field]) {
      throw invalid(
        `${field}: This belongs to the kind "${owner}", and "kind" is "${kind}".`,
        field,
      );
    }
  }
  if (deriveThin && payload === "snapshot") {
    throw invalid(
      'deriveThin: Twins are thin events. Set "payload" to "thin" or "both".',
      "deriveThin",
    );
  }
}

function complete(given: JsonObject, before: DestinationSettings | undefined): DestinationSettings {
  const parsed = parse(destinationSettings, {
    ...given,
    status: given.status ?? before?.status,
    headers: withKeptHeaders(given.headers, before?.headers),
    eventbridge: withKeptCredentials(given.eventbridge, before?.eventbridge),
  });
  checkConsistent(parsed);
  const secret = parsed.secret ?? before?.secret ?? newSecret();
  const unset = { url: null, filter: null, transform: null, rateLimit: null };
  return {
    ...unset,
    ...parsed,
    eventbridge: parsed.eventbridge ?? null,
    secret,
    sources: [...new Set(parsed.sources)],
  };
}

/** Only what is new is checked, so that an unrelated edit is never refused for an old setting. */
function checkSurroundings(
  { admin, draft, caller }: Editing,
  settings: DestinationSettings,
  before: DestinationSettings | undefined,
): void {
  const projectId = caller.project.id;
  for (const [index, source] of settings.sources.entries()) {
    if (draft.has("source", projectId, source)) continue;
    const isPruned = admin.catalog.find("source", projectId, source) !== undefined;
    if (!isPruned && before?.sources.includes(source)) continue;
    const advice = isPruned
      ? ' Pruning would delete it: list it under "sources", or take it out here.'
      : didYouMean(source, admin.catalog.names("source", projectId));
    throw invalid(
      `sources.${index}: There is no source "${source}".${advice || " Create it first."}`,
      `sources.${index}`,
    );
  }
  const { url } = settings;
  const refusal = url && url !== before?.url && admin.guard.urlRefusal(new URL(url));
  if (refusal) throw invalid(`url: ${refusal}`, "url");
  const { transform } = settings;
  const fault = transform && transform !== before?.transform && syntaxProblem(transform);
  if (fault) throw invalid(`transform: ${fault}`, "transform");
  const isApiKey = /^[srp]k_/.test(settings.secret) && settings.secret !== before?.secret;
  if (isApiKey)
    throw invalid(`secret: ${providers.stripe.secretProblem?.(settings.secret)}`, "secret");
}

function effectsOf(
  before: DestinationDocument | undefined,
  settings: DestinationSettings,
  now: number,
): Effects {
  const rules = rulesOf(settings);
  if (before === undefined) return { rules };
  const old = before.settings;
  const pausedMs = old.status !== settings.status && isHeld(old) ? now - before.statusSince : 0;
  const freshStart = old.status !== settings.status || addressOf(old) !== addressOf(settings);
  return {
    rules: isDeepStrictEqual(rules, rulesOf(old)) ? undefined : rules,
    ordering: { from: old.ordering, to: settings.ordering },
    statusChange: freshStart ? { pausedMs } : undefined,
  };
}

/** Creates or replaces. A secret, the headers or the status, if left out, are kept. */
export function saveDestination(
  editing: Editing,
  name: string,
  input: unknown,
  options: SaveOptions = {},
): Change {
  const { admin, draft, caller } = editing;
  const place = { kind: "destination" as const, projectId: caller.project.id, name };
  const before = admin.catalog.find("destination", place.projectId, name)?.document;
  const settings = complete(settingsIn(input, Object.keys(extras)), before?.settings);
  checkSurroundings(editing, settings, before?.settings);
  checkEventBridge(editing, settings.eventbridge, before?.settings.eventbridge);
  const change = review(editing, place, [before?.settings, settings], {
    ...options,
    disabledByItself: Boolean(before?.disabledReason),
  });
  const fileFields = options.fileFields ?? before?.fileFields ?? [];
  if (change.action === "none" && isDeepStrictEqual(fileFields, before?.fileFields)) return change;

  const unchanged = before?.settings.status === settings.status ? before : undefined;
  const document: DestinationDocument = {
    settings,
    fileFields,
    retired: retireSecrets(before?.retired ?? [], {
      before: before === undefined ? [] : [before.settings.secret],
      after: [settings.secret],
      now: draft.now,
      overlapMs: options.overlapMs,
    }),
    statusSince: unchanged?.statusSince ?? draft.now,
    disabledReason: unchanged?.disabledReason ?? null,
  };
  draft.write(place, document, effectsOf(before, settings, draft.now));
  return change;
}

/** Hookledger's own decision. It stands only if the URL and the status are still as they were. */
export async function disableDestination(
  { catalog, log }: Pick<Admin, "catalog" | "log">,
  seen: Destination,
  reason: string,
): Promise<void> {
  const { id, projectId, name } = seen;
  try {
    const disabled = await catalog.edit((draft) => {
      const current = catalog.byId("destination", id)?.document;
      const project = catalog.byId("project", projectId);
      if (current === undefined || project === undefined) return false;
      if (current.statusSince !== seen.document.statusSince) return false;
      if (addressOf(current.settings) !== addressOf(seen.document.settings)) return false;
      const settings = { ...current.settings, status: "disabled" as const };
      const document = { ...current, settings, statusSince: draft.now, disabledReason: reason };
      draft.write({ kind: "destination", projectId, name }, document, {
        statusChange: { pausedMs: 0 },
      });
      draft.record(
        { project, scope: "admin", actor: "hookledger" },
        "destination.disable",
        name,
        reason,
      );
      return true;
    });
    if (disabled) log.error({ destination: name, reason }, "Disabled a destination");
  } catch (error) {
    log.warn({ destination: name, cause: messageOf(error) }, "Could not disable a destination");
  }
}
