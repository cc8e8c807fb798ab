import { once } from "node:events";
import { connect } from "node:net";
import { Webhook } from "standardwebhooks";
import Stripe from "stripe";
import { expect, onTestFinished, test } from "vitest";
import { Link } from "../../chaos/link.js";
import { Random } from "../../chaos/random.js";
import { Receiver } from "../../chaos/receiver.js";
import { newSecret, Secrets } from "../../chaos/secrets.js";
import { Watermark } from "../../chaos/watermark.js";
import { bodyOf, Story } from "./story.js";

test("a request counts under the oldest secret that signed it, in either format", () => {
  const secrets = new Secrets();
  const [old, current] = [secrets.add().secret, secrets.add().secret];
  const body = bodyOf("evt_a");
  const timestamp = Math.floor(Date.now() / 1000);
  function signer(standard, stripe) {
    const signStandard = (secret) =>
      new Webhook(secret).sign("dlv_a", new Date(timestamp * 1000), body);
    const signStripe = (secret) =>
      Stripe.webhooks
        .generateTestHeaderString({ payload: `${body}`, secret, timestamp })
        .split(",")[1];
    const headers = {
      "webhook-id": "dlv_a",
      "webhook-timestamp": `${timestamp}`,
      "webhook-signature": standard.map(signStandard).join(" "),
      "stripe-signature": [`t=${timestamp}`, ...stripe.map(signStripe)].join(","),
    };
    return secrets.oldestSigner(headers, body);
  }

  expect(signer([current], [current])).toBe(1);
  expect(signer([current, old], [current])).toBe(0);
  expect(signer([current], [current, old])).toBe(0);
  expect(signer([current], [newSecret()])).toBeUndefined();
  expect(signer([current], [])).toBeUndefined();
  expect(signer([], [current])).toBeUndefined();
});

test("requests that wait in their sockets are not taken for later ones", async () => {
  const story = new Story();
  const watermark = new Watermark();
  const receiver = new Receiver(story.ledger, watermark, new Random(1, "receiver"));
  const link = await new Link(await receiver.listen()).listen();
  const following = watermark.follow(() => link.connections + receiver.connections);
  const sockets = Array.from({ length: 100 }, () => connect(link.port, "127.0.0.1"));
  onTestFinished(async () => {
    watermark.stop();
    for (const socket of sockets) socket.destroy();
    link.close();
    receiver.close();
    await following;
  });
  // Each turn of the event loop is slow, as in a run on a busy machine.
  const stall = setInterval(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3));
  onTestFinished(() => clearInterval(stall));

  await Promise.all(sockets.map((socket) => once(socket, "connect")));
  const events = sockets.map((socket) => {
    const event = story.send(0);
    const body = bodyOf(event.id);
    socket.write(
      `POST /plain/0 HTTP/1.1\r\nhost: a\r\ncontent-length: ${body.length}\r\n\r\n${body}`,
    );
    return event;
  });
  const writtenAt = performance.now();
  await expect.poll(() => watermark.time).toBeGreaterThan(writtenAt);

  const requests = events.flatMap((event) => event.requests);
  expect(requests.filter(({ writtenAfter }) => writtenAfter < writtenAt)).toHaveLength(100);
  expect(story.violations()).toMatchObject({ badlySigned: 100 });
});
