import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import Stripe from "stripe";
import type { Clock } from "../src/runtime/clock.js";

export interface Shop {
  url: string;
  /** While true, `/billing` returns 503. */
  isDown: boolean;
  /** While true, `/billing` fails some first attempts, and `/crm` refuses a dispute. */
  isFlaky: boolean;
  close(): void;
}

type Reply = [status: number, body: string];

/** The user's side: three handlers that check Stripe's signature with Stripe's own SDK. */
export async function startShop(secret: string, clock: Clock): Promise<Shop> {
  let billed = 0;
  let refusedDispute: string | undefined;

  function billing(attempt: number): Reply | undefined {
    if (shop.isDown) return [503, "upstream connect error: connection refused"];
    if (shop.isFlaky && attempt === 1 && billed++ % 25 === 0) {
      return [500, "Error: deadlock detected while updating subscriptions"];
    }
    return undefined;
  }

  /**
   * Refuses one dispute until its automatic attempts are used up, and accepts the fourth, which is
   * a manual retry.
   */
  function crm(event: Stripe.Event, attempt: number): Reply | undefined {
    if (!shop.isFlaky || event.type !== "charge.dispute.created") return undefined;
    refusedDispute ??= event.id;
    if (event.id !== refusedDispute || attempt > 3) return undefined;
    return [422, '{"error":"No contact matches this dispute."}'];
  }

  async function handle(request: IncomingMessage): Promise<Reply> {
    const body = await buffer(request);
    const signature = request.headers["stripe-signature"] ?? "";
    const now = clock.now();
    const event = Stripe.webhooks.constructEvent(body, signature, secret, 300, undefined, now);
    const attempt = Number(request.headers["hookledger-attempt"]);
    await sleep(3 + 25 * Math.random() ** 3);
    const failure =
      (request.url === "/billing" && billing(attempt)) ||
      (request.url === "/crm" && crm(event, attempt));
    return failure || [200, '{"received":true}'];
  }

  const server = createServer(async (request, response) => {
    const [status, body] = await handle(request).catch((error): Reply => [400, String(error)]);
    response.writeHead(status).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const shop: Shop = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    isDown: false,
    isFlaky: false,
    close: () => server.close().closeAllConnections(),
  };
  return shop;
}
