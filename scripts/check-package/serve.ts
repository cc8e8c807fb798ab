import assert from "node:assert/strict";
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import Stripe from "stripe";

const SECRET = "whsec_checkThePackage0123456789";
const EVENT = { id: "evt_1", object: "event", type: "invoice.paid", data: { object: {} } };
const PATIENCE_MS = 120_000;

function ingestUrl(serve: ChildProcess, signal: AbortSignal): Promise<string> {
  return new Promise((resolve, reject) => {
    let printed = "";
    serve.stdout?.on("data", (chunk) => {
      printed += chunk;
      const url = /Ingest URL +(\S+)\s/.exec(printed)?.[1];
      if (url !== undefined) resolve(url);
    });
    serve.stderr?.on("data", (chunk) => {
      printed += chunk;
    });
    const fail = (): void => reject(new Error(`serve did not start.\n${printed}`));
    serve.on("close", fail);
    signal.addEventListener("abort", fail);
  });
}

async function checkDashboard(url: URL, signal: AbortSignal): Promise<void> {
  const page = await (await fetch(url, { signal })).text();
  const assets = page.match(/\.\/assets\/[\w.-]+/g) ?? [];
  assert.ok(
    assets.some((asset) => asset.endsWith(".js")),
    `The dashboard has no script: ${page}`,
  );
  for (const asset of assets) {
    const response = await fetch(new URL(asset, url), { signal });
    assert.equal(response.status, 200, asset);
    assert.ok((await response.arrayBuffer()).byteLength > 0, asset);
  }
}

/** `npx hookledger serve` relays an event that Stripe's SDK accepts, and serves the dashboard. */
export async function checkServe(cwd: string, env: NodeJS.ProcessEnv): Promise<void> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const handler = createServer().listen(0, "127.0.0.1");
  await once(handler, "listening");
  const target = `127.0.0.1:${(handler.address() as AddressInfo).port}`;
  const args = ["--no", "--", "hookledger", "serve", "--port", "0", "--forward-to", target];
  // A group of its own, so that one signal reaches npx, its shell and the gateway.
  const serve = spawn("npx", args, {
    cwd,
    env: { ...env, STRIPE_WEBHOOK_SECRET: SECRET },
    detached: true,
  });
  const closed = once(serve, "close");
  try {
    const url = await ingestUrl(serve, signal);
    const body = JSON.stringify(EVENT);
    const signature = Stripe.webhooks.generateTestHeaderString({ payload: body, secret: SECRET });
    const headers = { "content-type": "application/json", "stripe-signature": signature };
    const [[request, response]] = await Promise.all([
      once(handler, "request", { signal }),
      fetch(url, { method: "POST", body, headers, signal }).then(async (response) =>
        assert.equal(response.status, 200, await response.text()),
      ),
    ]);
    const relayed = await text(request);
    response.end();
    assert.equal(relayed, body);
    Stripe.webhooks.constructEvent(relayed, request.headers["stripe-signature"], SECRET);
    await checkDashboard(new URL("/", url), signal);
  } finally {
    handler.close().closeAllConnections();
    if (serve.pid !== undefined && serve.exitCode === null) process.kill(-serve.pid, "SIGTERM");
    await closed;
  }
}
