import { startReceiver } from "../support/receiver.js";
import { senders } from "./senders.js";

export const secretOf = (word) => `whsec_${Buffer.from(word.padEnd(24, ".")).toString("base64")}`;
export const SECRET = secretOf("source");
export const JSON_TYPE = { "content-type": "application/json" };
export const FORM_TYPE = { "content-type": "application/x-www-form-urlencoded" };

/** The source `name`, and a handler behind it that holds the source's secret. */
export async function connect(gateway, name, settings = {}, destination = {}) {
  const sender = senders[name];
  const receiver = await startReceiver();
  const source = { provider: name, secrets: [SECRET], ...sender?.settings, ...settings };
  await gateway.ok("PUT", `/sources/${name}`, source);
  const target = { url: receiver.url, sources: [name], signWith: "source", ...destination };
  await gateway.destination(name, target);

  /** What the provider would send. */
  async function request(id, { secret = SECRET, age = 0, body, headers } = {}) {
    body ??= JSON.stringify(sender.event(id), null, 1);
    const seconds = Math.floor(Date.now() / 1000) - age;
    const signed = await sender.sign(body, secret, id, seconds);
    return { body, headers: { ...JSON_TYPE, ...signed, ...headers } };
  }
  const post = ({ body, headers }) => gateway.post(`/in/${name}`, body, headers);
  const send = async (id, options) => post(await request(id, options));

  /** The `count`th request that the handler got. */
  async function relayed(count) {
    const { body, headers } = (await receiver.received(count))[count - 1];
    return { body: body.toString(), headers };
  }
  return { receiver, request, post, send, relayed };
}

export async function accepts(sender, request, secret) {
  try {
    await sender.check(request, secret);
    return true;
  } catch {
    return false;
  }
}
