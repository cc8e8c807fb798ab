import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { invalid } from "../../model/errors.js";
import { isObject, type JsonObject } from "../../model/json/values.js";
import { parseNetwork } from "../../model/rules/networks.js";
import { HIDDEN, newSecret, retireSecrets } from "../../model/secrets.js";
import { DEFAULT_PROJECT, type Project } from "../../model/settings/access.js";
import { parse } from "../../model/settings/validation.js";
import { quoted } from "../../model/text.js";
import { providers, publishedAddresses } from "../../providers/registry.js";
import {
  providerName,
  type Source,
  type SourceSettings,
  sourceSettings,
} from "../../providers/source.js";
import { STRIPE_API } from "../../providers/stripe/reconcile-settings.js";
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
import { sourceWarnings } from "./warnings.js";

const extras = { ...shownFields, ingestPath: z.string(), secretCount: z.int() };

export const sourceView = z.object({
  ...sourceSettings.omit({ secrets: true }).shape,
  ...extras,
  secret: z.string().optional().describe("Only in the response that generated it"),
});

export function ingestPath(project: Project, source: string): string {
  return project.name === DEFAULT_PROJECT ? `/in/${source}` : `/in/${project.name}/${source}`;
}

export function showSource(
  admin: ConfigurationContext,
  project: Project,
  source: Source,
): z.infer<typeof sourceView> {
  const { secrets, ingestToken, ...settings } = source.document.settings;
  const { name, ...common } = showCommon(admin, "source", source);
  return {
    name,
    ...settings,
    ingestPath: ingestPath(project, name),
    ingestToken: ingestToken ? HIDDEN : null,
    reconcile: settings.reconcile ? { ...settings.reconcile, apiKey: HIDDEN } : null,
    secretCount: secrets.length,
    answerAfter: settings.answerAfter ?? null,
    warnings: sourceWarnings(admin.catalog, source),
    ...common,
  };
}

/**
 * A stored API key is kept only while `apiBase` is unchanged, so that an edit cannot send it to
 * another host.
 */
function withKeptApiKey(given: unknown, before: SourceSettings["reconcile"]): unknown {
  if (!isObject(given) || !before || (given.apiKey ?? HIDDEN) !== HIDDEN) return given;
  if ((given.apiBase ?? STRIPE_API) === before.apiBase) return { ...given, apiKey: before.apiKey };
  throw invalid('reconcile.apiKey: A new "apiBase" needs the API key again.', "reconcile.apiKey");
}

function checkReconcile(
  { guard }: ConfigurationContext,
  { provider, reconcile, publish }: SourceSettings,
  before: SourceSettings | undefined,
): void {
  const { reconciliation, envelope } = providers[provider];
  const field = reconcile && !reconciliation ? "reconcile" : publish && !envelope && "publish";
  if (field) throw invalid(`${field}: Only a Stripe source has this.`, field);
  if (!reconcile || reconcile.apiBase === before?.reconcile?.apiBase) return;
  const refusal = guard.urlRefusal(new URL(reconcile.apiBase));
  if (refusal) throw invalid(`reconcile.apiBase: ${refusal}`, "reconcile.apiBase");
}

function isUnsigned(provider: unknown): boolean {
  const name = providerName.safeParse(provider).data;
  return name !== undefined && providers[name].signatureHeader === null;
}

function withKeptSecrets(
  given: JsonObject,
  before: SourceSettings | undefined,
  pinned: Record<string, string>,
): JsonObject {
  // Leaving out `reconcile` turns it off, unless an environment variable sets its API key.
  const keepsKey = given.reconcile === undefined && Object.hasOwn(pinned, "reconcile.apiKey");
  const reconcile = keepsKey ? { apiBase: before?.reconcile?.apiBase } : given.reconcile;
  const keepsSecrets = !isUnsigned(given.provider) && !isUnsigned(before?.provider);
  const keepsToken = given.ingestToken === undefined || given.ingestToken === HIDDEN;
  return {
    ...given,
    secrets: given.secrets ?? (keepsSecrets ? before?.secrets : undefined),
    reconcile: withKeptApiKey(reconcile, before?.reconcile),
    ingestToken: keepsToken ? (before?.ingestToken ?? null) : given.ingestToken,
  };
}

function secretsOf({ provider, secrets, ingestToken }: z.output<typeof sourceSettings>): string[] {
  if (!isUnsigned(provider)) {
    if (secrets?.length === 0) throw invalid("secrets: Give at least one secret.", "secrets");
    return secrets ?? [newSecret()];
  }
  if (!ingestToken) {
    const problem = `The provider "${provider}" checks no signature, so it needs a token. Give one.`;
    throw invalid(`ingestToken: ${problem}`, "ingestToken");
  }
  if (secrets?.length) {
    const problem = `The provider "${provider}" has no signing secret. Set "ingestToken" instead.`;
    throw invalid(`secrets: ${problem}`, "secrets");
  }
  return [];
}

function complete(input: JsonObject): SourceSettings {
  const parsed = parse(sourceSettings, input);
  const provider = providers[parsed.provider];
  const secrets = secretsOf(parsed);
  if (parsed.hmac && !provider.withScheme) {
    throw invalid('hmac: Only the provider "hmac" takes this block. Remove it.', "hmac");
  }
  for (const [index, secret] of secrets.entries()) {
    const problem = provider.secretProblem?.(secret);
    if (problem !== undefined) throw invalid(`secrets.${index}: ${problem}`, `secrets.${index}`);
  }
  for (const [index, entry] of parsed.allowIps?.entries() ?? []) {
    if (publishedAddresses(entry) ?? parseNetwork(entry)) continue;
    throw invalid(
      `allowIps.${index}: ${quoted(entry)} is not an address, a CIDR such as "203.0.113.0/24", or "stripe".`,
      `allowIps.${index}`,
    );
  }
  return { ...parsed, secrets: [...new Set(secrets)], maxBody: parsed.maxBody ?? provider.maxBody };
}

/** Creates or replaces. A secret that is left out is kept, or generated. */
export function saveSource(
  editing: Editing,
  name: string,
  input: unknown,
  options: SaveOptions = {},
): Change {
  const { admin, draft, caller } = editing;
  const key = { kind: "source" as const, projectId: caller.project.id, name };
  const before = admin.catalog.find("source", key.projectId, name)?.document;
  const given = settingsIn(input, Object.keys(extras));
  const settings = complete(withKeptSecrets(given, before?.settings, admin.pins.of(key)));
  checkReconcile(admin, settings, before?.settings);
  const change = review(editing, key, [before?.settings, settings], options);
  const fileFields = options.fileFields ?? before?.fileFields ?? [];
  if (change.action === "none" && isDeepStrictEqual(fileFields, before?.fileFields)) return change;
  const retired = retireSecrets(before?.retired ?? [], {
    before: before?.settings.secrets ?? [],
    after: settings.secrets,
    now: draft.now,
    overlapMs: options.overlapMs,
  });
  const reconcileSince = settings.reconcile ? (before?.reconcileSince ?? draft.now) : null;
  draft.write(key, { settings, retired, fileFields, reconcileSince });
  return change;
}
