import { Webhook } from "standardwebhooks";
import { expect, test } from "vitest";
import { startGateway } from "../support/gateway.js";

const SECRET = `whsec_${Buffer.alloc(24, 7).toString("base64")}`;
const TOKEN = "an-ingest-token-0123456789";
const BODY = '{"type":"order.paid"}';

function signed() {
  const at = new Date();
  return {
    "webhook-id": "msg_1",
    "webhook-timestamp": String(Math.floor(at / 1000)),
    "webhook-signature": new Webhook(SECRET).sign("msg_1", at, BODY),
  };
}

const bearer = () => ({ authorization: `Bearer ${TOKEN}` });

test.for([
  [{ provider: "standard-webhooks", secrets: [SECRET] }, { signWith: "source" }, signed],
  [{ provider: "none", ingestToken: TOKEN }, { headers: bearer() }, bearer],
])("a loop ends at once, though each round has a new id: %j", async ([source, own, headers]) => {
  const gateway = await startGateway();
  await gateway.ok("PUT", "/sources/shop", source);
  await gateway.destination("back", { ...own, sources: ["shop"], url: `${gateway.url}/in/shop` });
  expect((await gateway.post("/in/shop", BODY, headers())).status).toBe(200);

  expect((await gateway.attempted()).attempts).toMatchObject([{ responseStatus: 508 }]);
  expect(await gateway.list("/events")).toHaveLength(1);
});
