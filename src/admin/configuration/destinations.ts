import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { syntaxProblem } from "../../delivery/transform/language.js";
import type { KindName } from "../../destinations/registry.js";
import { kindFor } from "../../destinations/registry.js";
import { checkKeptSecrets, maskSecrets, withKeptSecrets } from "../../destinations/secrets.js";
import {
  addressOf,
  checkKindFields,
  destinationSettings,
  NO_KIND_SETTINGS,
  ownSettings,
} from "../../destinations/settings.js";
import { invalid, messageOf } from "../../model/errors.js";
import { isObject, type JsonObject } from "../../model/json/values.js";
import { needsRekeying } from "../../model/rules/ordering.js";
import { rulesOf } from "../../model/rules/routing.js";
import { HIDDEN, newSecret, retireSecrets } from "../../model/secrets.js";
import {
  type Destination,
  type DestinationDocument,
  type DestinationSettings,
  isHeld,
} from "../../model/settings/destination.js";
import { ordering } from "../../model/settings/ordering.js";
import { parse } from "../../model/settings/validation.js";
import { didYouMean } from "../../model/text.js";
import { providers } from "../../providers/registry.js";
import type { Effects } from "../../store/catalog/resources.js";
import type { ConfigurationContext } from "../context.js";
import {
  type Change,
  type Editing,
  review,
  type SaveOptions,
  settingsIn,
  shownFields,
} from "./editing.js";
import { showCommon } from "./shown.js";
import { destinationWarnings } from "./warnings.js";

const extras = {
  ...shownFields,
  address: z.string().nullable().describe("Where it sends, whatever its kind"),
  disabledReason: z.string().nullable(),
};

export const destinationView = z.object({
  ...destinationSettings.shape,
  ...extras,
  secret: z.string().optional().describe("Only in the response that creates the destination"),
});

export function showDestination(
  admin: ConfigurationContext,
  destination: Destination,
): z.infer<typeof destinationView> {
  const { secret: _secret, headers, ...settings } = destination.document.settings;
  const { name, ...common } = showCommon(admin, "destination", destination);
  return {
    name,
    ...NO_KIND_SETTINGS,
    ...maskSecrets(kindFor(settings.kind), settings),
    kind: settings.kind as KindName,
    address: addressOf(destination.document.settings),
    headers: Object.fromEntries(Object.keys(headers).map((header) => [header, HIDDEN])),
    disabledReason: destination.document.disabledReason,
    latest: settings.latest ?? null,
    warnings: destinationWarnings(admin.catalog, destination),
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

const BY_OBJECT = ordering.parse({ mode: "key" });

function complete(given: JsonObject, before: DestinationSettings | undefined): DestinationSettings {
  const kind = kindFor(parse(destinationSettings.shape.kind, given.kind, "kind"));
  const parsed = parse(destinationSettings, {
    ...withKeptSecrets(kind, given, before),
    status: given.status ?? before?.status,
    headers: withKeptHeaders(given.headers, before?.headers),
  });
  checkKindFields(parsed);
  checkKeptSecrets(kind, given, [before, parsed]);
  if (parsed.deriveThin && parsed.payload === "snapshot") {
    throw invalid(
      'deriveThin: Twins are thin events. Set "payload" to "thin" or "both".',
      "deriveThin",
    );
  }
  return {
    ...NO_KIND_SETTINGS,
    ...{ filter: null, transform: null, rateLimit: null, latest: null },
    ...parsed,
    // Two fetched states of one object must not race to the handler.
    ordering: parsed.latest && parsed.ordering.mode === "none" ? BY_OBJECT : parsed.ordering,
    secret: parsed.secret ?? before?.secret ?? newSecret(),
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
  const kind = kindFor(settings.kind);
  const own = ownSettings(kind, settings);
  if (before === undefined || !isDeepStrictEqual(own, ownSettings(kind, before))) {
    kind.check?.(own, { guard: admin.guard, project: caller.project.name });
  }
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
    ordering: needsRekeying(old.ordering, settings.ordering) ? settings.ordering : undefined,
    wakesPostponed: !isDeepStrictEqual(old.latest ?? null, settings.latest),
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
  const key = { kind: "destination" as const, projectId: caller.project.id, name };
  const before = admin.catalog.find("destination", key.projectId, name)?.document;
  const settings = complete(settingsIn(input, Object.keys(extras)), before?.settings);
  checkSurroundings(editing, settings, before?.settings);

  const change = review(editing, key, [before?.settings, settings], {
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
  draft.write(key, document, effectsOf(before, settings, draft.now));
  return change;
}

/**
 * Disables a failing destination automatically, unless its URL or status has been edited since
 * `seen` was read.
 */
export async function disableDestination(
  { catalog, log }: Pick<ConfigurationContext, "catalog" | "log">,
  seen: Destination,
  reason: string,
): Promise<void> {
  const { id, projectId, name } = seen;
  try {
    const disabled = await catalog.editHere((draft) => {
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
