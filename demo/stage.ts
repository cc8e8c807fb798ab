import { ApiClient } from "../src/cli/api-client.js";
import { findConnection } from "../src/cli/connection.js";
import { createGateway, type Gateway } from "../src/gateway.js";
import { randomToken } from "../src/model/ids.js";
import { listen } from "../src/server/listen.js";
import { DataFolder } from "../src/setup/data-folder.js";
import { openStore } from "../src/setup/open-store.js";
import { type Shop, startShop } from "./handler.js";
import { Traffic } from "./traffic.js";

export interface Stage {
  gateway: Gateway;
  api: ApiClient;
  shop: Shop;
  traffic: Traffic;
  /** How far the gateway's clock is behind the real one. */
  lag: { ms: number };
  link: string;
}

const DESTINATIONS = {
  billing: {
    description: "Subscriptions, invoices and payments",
    eventTypes: ["invoice.*", "customer.subscription.*", "checkout.*", "payment_intent.*"],
    retry: { delays: ["2s", "4s", "8s", "8s", "8s", "30s", "5m"] },
  },
  crm: {
    description: "Contacts, refunds and disputes",
    eventTypes: ["customer.*", "charge.refunded", "charge.dispute.*"],
    retry: { delays: ["1s", "2s"] },
  },
  warehouse: { description: "Every event, for analytics" },
};

/** A real gateway in `data`, with its handlers. Each part adds to `undo` the way to stop it. */
export async function setStage(
  { data, port, lagMs }: { data: string; port: number; lagMs: number },
  undo: (() => unknown)[],
): Promise<Stage> {
  const lag = { ms: lagMs };
  const clock = { now: () => Date.now() - lag.ms };
  const key = `sk_hl_${randomToken()}`;
  const secret = `whsec_${randomToken()}`;
  const shop = await startShop(secret, clock);
  undo.push(shop.close);
  const gateway = await createGateway({ ...(await openStore({ data }, {})), apiKey: key, clock });
  undo.push(gateway.close);
  const { url, close } = await listen(gateway, { host: "127.0.0.1", port });
  undo.push(close);
  await gateway.start();

  const folder = new DataFolder(data);
  folder.write("url", url);
  folder.write("api-key", key);
  const api = new ApiClient(await findConnection({ url, key }, folder));
  const put = (path: string, body: object): Promise<unknown> =>
    api.json<{ name: string }>("PUT", path, { body, has: "name" });
  await put("/sources/stripe", { provider: "stripe", secrets: [secret] });
  for (const [name, settings] of Object.entries(DESTINATIONS)) {
    const common = { url: `${shop.url}/${name}`, sources: ["stripe"], signWith: "source" };
    await put(`/destinations/${name}`, { ...common, ...settings });
  }
  const traffic = new Traffic(`${url}/in/stripe`, secret, clock);
  return { gateway, api, shop, traffic, lag, link: `${url}/#key=${key}` };
}
