import { once } from "node:events";
import { text } from "node:stream/consumers";
import { SMTPServer } from "smtp-server";
import { expect, onTestFinished } from "vitest";

export const LOGIN = { user: "hookledger", password: "smtp-password-1" };

function parse(raw) {
  const split = raw.indexOf("\r\n\r\n");
  const body = raw
    .slice(split + 4)
    .replaceAll("=\r\n", "")
    .replace(/=([0-9A-F]{2})/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  return { head: raw.slice(0, split).replace(/\r\n[ \t]+/g, " "), body };
}

/** A real SMTP server on loopback. It refuses `gone@…`, and everything while `failing` is set. */
export async function startSmtp(options = {}) {
  const smtp = { mails: [], logins: 0, connections: 0, failing: false };
  const refusal = (responseCode, message) => Object.assign(new Error(message), { responseCode });
  const server = new SMTPServer({
    authOptional: true,
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 1,
    disabledCommands: options.key ? [] : ["STARTTLS"],
    onConnect(_session, done) {
      smtp.connections++;
      done();
    },
    onAuth({ username, password }, _session, done) {
      smtp.logins++;
      if (password === LOGIN.password) done(null, { user: username });
      else done(refusal(535, `No such password: ${password}`));
    },
    onRcptTo({ address }, _session, done) {
      if (smtp.failing) done(refusal(451, "Try later"));
      else done(address.startsWith("gone@") ? refusal(550, "No such user") : undefined);
    },
    async onData(stream, { envelope, secure, user }, done) {
      const to = envelope.rcptTo.map(({ address }) => address);
      smtp.mails.push({ to, secure, user, ...parse(await text(stream)) });
      done();
    },
    ...options,
  });
  server.on("error", () => {});
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => new Promise((closed) => server.close(closed)));
  const { port } = server.server.address();
  return Object.assign(smtp, {
    channel: (more = {}) => ({
      kind: "email",
      to: ["ops@example.com"],
      from: "hookledger@example.com",
      smtp: { host: "127.0.0.1", port, ...more },
    }),
    async received(count) {
      await expect.poll(() => smtp.mails.length).toBeGreaterThanOrEqual(count);
      return smtp.mails;
    },
  });
}
