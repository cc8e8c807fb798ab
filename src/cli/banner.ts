import { localCaller } from "../admin/configuration/startup.js";
import { addressOf } from "../destinations/settings.js";
import type { Gateway } from "../gateway.js";
import type { StoreStatus } from "../model/records/store.js";
import { storeNotices } from "../model/store-notices.js";
import { printable } from "../model/text.js";
import { VERSION } from "../runtime/version.js";
import type { Listening } from "../server/listen.js";

export interface Started {
  gateway: Gateway;
  server: Listening;
  /** Where the admin key is. Never the key itself. */
  keyLocation: string;
  /** The secret of the source `stripe`, on the one start that generated it. */
  generatedSecret: string | undefined;
  store: StoreStatus;
  /** How this user runs the command line, and this command. */
  cli: string;
  serve: string;
}

const MOST_LISTED = 5;

export function secretNotice(secret: string): string {
  return `Secret ${secret} (generated for the source "stripe", and shown once)\n`;
}

/** What a person needs to know after a start, and the next thing to try. */
export function banner({
  gateway,
  server,
  keyLocation,
  generatedSecret,
  store: format,
  cli,
  serve,
}: Started): string {
  const { catalog, store } = gateway.admin;
  const projectId = localCaller(gateway.admin).project.id;
  const sources = catalog.names("source", projectId);
  const destinations = catalog.list("destination", projectId);
  const rows = [
    ...sources.slice(0, MOST_LISTED).map((name) => ["Ingest URL", `${server.url}/in/${name}`]),
    ...(generatedSecret ? [["Secret", `${generatedSecret} (generated, and shown once)`]] : []),
    ...destinations.slice(0, MOST_LISTED).map(({ name, document: { settings } }) => {
      const status = settings.status === "enabled" ? "" : `, ${settings.status}`;
      return [
        "Delivers to",
        `${printable(addressOf(settings)?.split("?")[0] ?? "a handler")} (${name}${status})`,
      ];
    }),
    ["Dashboard", `${server.adminUrl}/`],
    ["Admin API", `${server.adminUrl}/api/v1`],
    ["API key", keyLocation],
    ["Data", store.location],
  ];
  const [first] = destinations;
  const next =
    first === undefined
      ? [
          "Next, start it with your Stripe endpoint's secret and your handler's URL:",
          `  STRIPE_WEBHOOK_SECRET=whsec_… ${serve} --forward-to localhost:4242/webhook`,
        ]
      : [
          "Next, point Stripe at the ingest URL. To check your handler, and to see what arrives:",
          `  ${cli} destinations ping ${first.name}`,
          `  ${cli} deliveries list`,
        ];
  const table = rows.map(([label = "", value]) => `  ${label.padEnd(12)} ${value}`);
  const notices = storeNotices(format).flatMap((notice) => [notice, ""]);
  return [`Hookledger ${VERSION} is ready.`, "", ...table, "", ...notices, ...next, "", ""].join(
    "\n",
  );
}
