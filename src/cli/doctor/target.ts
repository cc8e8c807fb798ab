import type { z } from "zod";
import type { destinationView } from "../../admin/configuration/destinations.js";
import type { sourceView } from "../../admin/configuration/sources.js";
import type { HandlerVersion } from "../../admin/sources/api-versions.js";
import { HookledgerError, invalid } from "../../model/errors.js";
import { customHeaders } from "../../model/settings/destination.js";
import { secret } from "../../model/settings/secret.js";
import { httpUrl, withScheme } from "../../model/settings/url.js";
import { check, duration } from "../../model/settings/validation.js";
import { millis } from "../../model/units.js";
import type { DoctorTarget } from "../../monitor/doctor.js";
import { providers } from "../../providers/registry.js";
import { sourceSettings } from "../../providers/source.js";
import { stripeApiVersion } from "../../providers/stripe/reconcile-settings.js";
import type { ApiClient } from "../api-client.js";
import { type LocalRun, path, wrongUsage } from "../commands/frame.js";
import { readAll } from "../commands/parts/listing.js";
import { headersFrom, secretFrom } from "../commands/parts/settings-input.js";
import { note } from "../output.js";
import type { DoctorFlags } from "./command.js";

type DestinationView = z.infer<typeof destinationView>;
type Known = Partial<Omit<DoctorTarget, "headers" | "timeoutMs">>;

async function knownOf(
  api: ApiClient,
  { name, url, sources, payload, headers, latest }: DestinationView,
  flags: DoctorFlags,
): Promise<Known> {
  const { data } = await readAll<z.infer<typeof sourceView>>(api, "/sources", {});
  const source = data.find((one) => one.name === sources[0]);
  const reveal = (): Promise<{ secrets: string[] }> =>
    api.json("GET", path`/destinations/${name}/secret`, { has: "secrets" });
  const secrets = flags.secret === undefined ? (await reveal()).secrets : undefined;
  const version = await api.json<HandlerVersion>("GET", path`/destinations/${name}/api-version`, {
    has: "from",
  });
  note(`Using the settings of the destination "${name}".`);
  const own = Object.keys(headers).join(", ");
  if (own && !flags.header) note(`Its headers (${own}) cannot be read. Give them with --header.`);
  return {
    url: url ?? undefined,
    secrets,
    provider: source?.provider,
    hmac: source?.hmac,
    payload: payload === "thin" ? "thin" : "snapshot",
    apiVersion: version.from === "default" ? undefined : version.apiVersion,
    // Under `latest`, a handler may never see the version of the webhooks.
    webhookVersion: latest ? null : version.webhookVersion,
  };
}

async function ask({ connect, flags }: LocalRun<DoctorFlags>, url?: string): Promise<Known> {
  if (flags.destination !== undefined) {
    const api = await connect();
    const target = path`/destinations/${flags.destination}`;
    return knownOf(api, await api.json<DestinationView>("GET", target, { has: "name" }), flags);
  }
  if (flags.secret !== undefined || url === undefined) return {};
  try {
    const api = await connect();
    const { data } = await readAll<DestinationView>(api, "/destinations", {});
    const found = data.find((one) => one.url && new URL(one.url).href === new URL(url).href);
    if (found !== undefined) return await knownOf(api, found, flags);
    note("No destination has this URL, so there is no secret to sign with.");
  } catch (error) {
    if (!(error instanceof HookledgerError)) throw error;
    note(`No gateway gave a secret for this URL: ${error.message}`);
  }
  return {};
}

/** The flags, and for what they leave out, the destination's settings. */
export async function targetOf(run: LocalRun<DoctorFlags>): Promise<DoctorTarget> {
  const { args, flags, command } = run;
  function given<Schema extends z.ZodType>(
    label: string,
    schema: Schema,
    value: unknown,
  ): z.output<Schema> {
    const result = check(schema, value);
    return "value" in result ? result.value : wrongUsage(command, `${label}: ${result.message}`);
  }
  if (args[0] === undefined && flags.destination === undefined) {
    wrongUsage(command, "give the handler's URL, or --destination.");
  }
  const typedUrl = args[0] && given("url", httpUrl, withScheme(args[0]));
  const timeoutMs = millis(given("--timeout", duration("1ms", "15m"), flags.timeout));
  const own = given("--secret", secret.optional(), await secretFrom(command, flags.secret));
  const headers = given("--header", customHeaders, headersFrom(command, flags.header) ?? {});
  const apiVersion = given("--api-version", stripeApiVersion.optional(), flags.apiVersion);
  const chosen =
    flags.provider && given("--provider", sourceSettings.shape.provider, flags.provider);

  const known = await ask(run, typedUrl);
  const url = typedUrl ?? known.url;
  if (url === undefined) {
    throw invalid('That destination has no URL. Try it with "hookledger destinations ping".');
  }
  const provider = chosen || known.provider || "stripe";
  if (apiVersion !== undefined && providers[provider].versions === undefined) {
    wrongUsage(command, `--api-version is for Stripe's events, and the provider is "${provider}".`);
  }
  const problem = own && providers[provider].secretProblem?.(own);
  if (problem) wrongUsage(command, `--secret: ${problem}`);
  return {
    url,
    provider,
    hmac: known.hmac,
    payload: flags.payload ?? known.payload ?? "snapshot",
    apiVersion: apiVersion ?? known.apiVersion,
    webhookVersion: known.webhookVersion,
    secrets: own === undefined ? (known.secrets ?? []) : [own],
    headers: Object.fromEntries(
      Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]),
    ),
    timeoutMs,
  };
}
