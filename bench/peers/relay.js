// What every peer shares: verify, respond once `accept` has resolved, sign afresh and forward.
// Plain JavaScript, so that no TypeScript loader counts towards its memory.
import { createHmac, timingSafeEqual } from "node:crypto";
import { createServer } from "node:http";
import { Pool } from "undici";

const TOLERANCE_SECONDS = 300;
const secret = process.env.STRIPE_WEBHOOK_SECRET;
const [port, forwardTo, concurrency] = process.argv.slice(2);
export const CONCURRENCY = Number(concurrency);
const target = new URL(forwardTo);
const pool = new Pool(target.origin, { connections: CONCURRENCY });

function sign(timestamp, body) {
  return createHmac("sha256", secret).update(`${timestamp}.`).update(body).digest();
}

function isGenuine(header, body) {
  const [, timestamp, signature] = /^t=(\d+),v1=([0-9a-f]{64})$/.exec(header ?? "") ?? [];
  if (signature === undefined) return false;
  if (Math.abs(Date.now() / 1000 - Number(timestamp)) > TOLERANCE_SECONDS) return false;
  return timingSafeEqual(Buffer.from(signature, "hex"), sign(timestamp, body));
}

export async function forward(body) {
  const now = Math.floor(Date.now() / 1000);
  const headers = {
    "content-type": "application/json; charset=utf-8",
    "stripe-signature": `t=${now},v1=${sign(now, body).toString("hex")}`,
  };
  const response = await pool.request({ method: "POST", path: target.pathname, headers, body });
  await response.body.dump();
  if (response.statusCode >= 300)
    throw new Error(`The handler responded with ${response.statusCode}.`);
}

// A failure is left unhandled on purpose: it ends the process, and so fails the run.
export function serve(accept) {
  createServer((request, response) => {
    if (request.url === "/readyz") {
      response.end();
      return;
    }
    const chunks = [];
    request.on("data", (chunk) => chunks.push(chunk));
    request.on("end", async () => {
      const body = Buffer.concat(chunks);
      if (isGenuine(request.headers["stripe-signature"], body)) await accept(body);
      else response.statusCode = 400;
      response.end();
    });
  }).listen(Number(port), "127.0.0.1");
}
