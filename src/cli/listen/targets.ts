import type { z } from "zod";
import type { destinationView } from "../../admin/configuration/destinations.js";
import { destinationSettings } from "../../destinations/settings.js";
import { notFound } from "../../model/errors.js";
import type { Headers } from "../../model/event.js";
import type { Page } from "../../model/paging.js";
import type { HeardEvent, SignedForm } from "../../model/records/listening.js";
import { matchesAny } from "../../model/rules/patterns.js";
import type { DestinationSettings } from "../../model/settings/destination.js";
import { httpUrl, withScheme } from "../../model/settings/url.js";
import { check } from "../../model/settings/validation.js";
import type { Interest } from "../../store/listeners/interest.js";
import { type Run, wrongUsage } from "../commands/frame.js";
import type { ListenFlags } from "./command.js";

/** A local URL, and the events that it takes. */
export interface Target extends Pick<DestinationSettings, "payload" | "eventsFrom" | "eventTypes"> {
  url: string;
}

export function takes(target: Target, { account }: HeardEvent, form: SignedForm): boolean {
  if (target.payload === (form.thin ? "snapshot" : "thin")) return false;
  if (target.eventsFrom === (account === null ? "accounts" : "self")) return false;
  return matchesAny(target.eventTypes, form.type);
}

function urlIn({ command }: Run<ListenFlags>, flag: string, text?: string): string | undefined {
  if (text === undefined) return undefined;
  const result = check(httpUrl, withScheme(text));
  if ("value" in result) return result.value;
  const advice = 'Give a URL such as "localhost:4242/webhook". Credentials go in --headers.';
  return wrongUsage(command, `${flag} is not a plain http or https URL. ${advice}`);
}

function pair(payload: Target["payload"], own?: string, connect = own): Target[] {
  const urls = [
    ["self", own],
    ["accounts", connect],
  ] as const;
  return urls.flatMap(([eventsFrom, url]) =>
    url === undefined ? [] : { url, payload, eventsFrom, eventTypes: ["*"] },
  );
}

export function targetsIn(run: Run<ListenFlags>): Target[] {
  const { flags, command } = run;
  const own = urlIn(run, "--forward-to", flags.forwardTo);
  const connect = urlIn(run, "--forward-connect-to", flags.forwardConnectTo);
  const thin = urlIn(run, "--forward-thin-to", flags.forwardThinTo);
  const thinConnect = urlIn(run, "--forward-thin-connect-to", flags.forwardThinConnectTo);
  if (!flags.loadFromWebhooksApi) {
    return [...pair("snapshot", own, connect), ...pair("thin", thin, thinConnect)];
  }
  if (own === undefined) {
    wrongUsage(command, "--load-from-webhooks-api needs --forward-to, such as localhost:4242.");
  }
  return [
    ...pair("snapshot", own, connect),
    ...pair("thin", thin ?? own, thinConnect ?? thin ?? connect),
  ];
}

/** Each destination of the source, with its path added to the local URL for its kind of event. */
export async function withDestinations(
  { api, flags }: Run<ListenFlags>,
  bases: Target[],
): Promise<Target[]> {
  const { data } = await api.json<Page<z.infer<typeof destinationView>>>("GET", "/destinations", {
    query: { limit: 1000 },
    has: "nextCursor",
  });
  const targets = data.flatMap(({ url, sources, status, payload, eventsFrom, eventTypes }) => {
    if (!url || !sources.includes(flags.source) || status === "disabled") return [];
    return bases
      .filter((base) => [base.payload, "both"].includes(payload))
      .filter((base) => [base.eventsFrom, "all"].includes(eventsFrom))
      .map((base) => {
        const local = new URL(base.url);
        local.pathname = local.pathname.replace(/\/$/, "") + new URL(url).pathname;
        return { ...base, url: local.href, eventTypes };
      });
  });
  if (targets.length > 0) return targets;
  throw notFound(
    `The source "${flags.source}" has no HTTP destination to load. Add one, or leave out --load-from-webhooks-api.`,
  );
}

export function interestIn(flags: ListenFlags, targets: Target[]): Interest {
  const has = (payload: Target["payload"]): boolean =>
    targets.some((target) => target.payload === payload);
  const thinEvents = flags.thinEvents ?? (has("thin") ? ["*"] : []);
  const events = flags.events ?? (has("snapshot") || thinEvents.length === 0 ? ["*"] : []);
  return { events, thinEvents, live: flags.live ?? false };
}

export function headersIn({ flags, command }: Run<ListenFlags>): Headers {
  const entries = (flags.headers ?? []).map((header) => {
    const colon = header.indexOf(":");
    if (colon === -1) wrongUsage(command, '--headers: Write each one as "Name: value".');
    return [header.slice(0, colon).trim().toLowerCase(), header.slice(colon + 1)];
  });
  const result = check(destinationSettings.shape.headers, Object.fromEntries(entries));
  return "value" in result ? result.value : wrongUsage(command, `--headers: ${result.message}`);
}
