import { once } from "node:events";
import { createServer } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { channelSettings } from "../../src/model/settings/alert-channel.js";
import { slackMessage, testAlert } from "../../src/monitor/alerts/messages.js";
import { sendAlert } from "../../src/monitor/alerts/sending.js";
import { createAddressGuard } from "../../src/net/address-guard.js";
import { createMailer } from "../../src/net/smtp.js";
import { createCertificate } from "../support/certificates.js";
import { LOGIN, startSmtp } from "../support/smtp.js";

function send(channel, options = {}) {
  const { alert = testAlert("default", 0), signal = new AbortController().signal } = options;
  const mail = createMailer({ guard: createAddressGuard(), ...options });
  return sendAlert({ mail }, channelSettings.parse(channel), alert, { now: 0, signal });
}

const failure = (words) => ({ ok: false, error: expect.stringContaining(words) });

test.each([
  ["auto", false],
  ["starttls", false],
  ["tls", true],
])("%s encrypts, and sends no password to an untrusted server", async (security, secure) => {
  const pems = await createCertificate();
  const smtp = await startSmtp({ ...pems, secure });
  const channel = smtp.channel({ ...LOGIN, security });
  expect(await send(channel)).toEqual(failure("self-signed certificate"));
  const misnamed = { ...channel, smtp: { ...channel.smtp, host: "mail.test" } };
  const lookup = async () => ["127.0.0.1"];
  expect(await send(misnamed, { ca: pems.cert, lookup })).toEqual(failure("altnames"));
  expect(smtp.logins).toBe(0);
  expect(await send(channel, { ca: pems.cert })).toEqual({ ok: true, error: null });
  expect(smtp.mails).toMatchObject([{ secure: true, user: LOGIN.user }]);
});

test("each refusal is explained, without the password", async () => {
  const smtp = await startSmtp();
  const downgraded = await send(smtp.channel({ ...LOGIN, security: "starttls" }));
  expect(downgraded).toEqual(failure("STARTTLS"));
  expect(smtp.logins).toBe(0);
  const wrong = await send(smtp.channel({ ...LOGIN, password: "wrong-one" }));
  expect(wrong).toEqual(failure('No such password: [hidden]. Check "user"'));
  expect(await send({ ...smtp.channel(), to: ["gone@example.com"] })).toEqual(failure("550"));
  expect(await send({ ...smtp.channel(), to: ["gone@example.com", "a@example.com"] })).toEqual({
    ok: true,
    error: "The server refused gone@example.com.",
  });
});

test("the guard judges the resolved address before anything is dialled", async () => {
  const smtp = await startSmtp();
  const dialled = [];
  const connect = (addresses) => {
    dialled.push(addresses);
    throw new Error("This test dials nothing.");
  };
  const at = (address) => ({ connect, lookup: async () => [address] });
  const named = smtp.channel({ host: "mail.test" });
  const guard = createAddressGuard(["public"]);
  expect(await send(named, { ...at("127.0.0.1"), guard })).toEqual(failure("--allow-networks"));
  const plain = smtp.channel({ host: "mail.test", security: "none" });
  expect(await send(plain, at("203.0.113.5"))).toEqual(failure("mail without TLS"));
  expect(dialled).toEqual([]);
});

test("giving up on a silent server closes the socket", async () => {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const attempt = new AbortController();
  const channel = (await startSmtp()).channel({ port: server.address().port });
  const sent = send(channel, { signal: attempt.signal });
  const [socket] = await once(server, "connection");
  const closed = new Promise((done) => socket.on("error", done).on("close", done).resume());
  attempt.abort(new Error("No response."));
  expect(await sent).toEqual(failure("No response."));
  await closed;
});

test("markup and line breaks in an incident stay text", async () => {
  const smtp = await startSmtp();
  const alert = { ...testAlert("default", 0), type: "incident.opened" };
  const markup = "<!channel> <http://a.test|b> <b>&\r\nBcc: x@example.com\r\n.\r\n";
  Object.assign(alert.incident, { subject: markup, summary: markup, advice: markup });
  await send(smtp.channel(), { alert });
  const [{ to, head, body }] = smtp.mails;
  expect(to).toEqual(["ops@example.com"]);
  expect(head).toContain("Content-Type: text/plain");
  expect(head).toContain(`Message-ID: <${alert.id}@example.com>`);
  expect(`${head}\r\n${body}`).not.toMatch(/^Bcc:/m);
  expect(body).toContain("<b>&\\u000d\\u000aBcc");
  const slack = slackMessage(alert);
  expect(slack).toMatchObject({ mrkdwn: false, text: expect.stringContaining("&lt;!channel&gt;") });
  expect(slack.text).not.toMatch(/[<>]/);
});
