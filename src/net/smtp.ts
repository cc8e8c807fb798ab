import { isIP, isIPv6, type Socket } from "node:net";
import { rootCertificates } from "node:tls";
import { hasCode, messageOf } from "../model/errors.js";
import type { SmtpSettings } from "../model/settings/alert-channel.js";
import { printable } from "../model/text.js";
import { type AddressGuard, createAddressGuard } from "./address-guard.js";
import { ConnectFailure } from "./hints.js";
import { routeTo } from "./route.js";
import { createSocketOpener, type SocketOptions } from "./sockets.js";

export interface Mail {
  from: string;
  to: string[];
  subject: string;
  text: string;
  messageId: string;
}

/** Never rejects. `error` can come with `ok`, where only some recipients were refused. */
export type SendMail = (
  server: SmtpSettings,
  mail: Mail,
  signal: AbortSignal,
) => Promise<{ ok: boolean; error: string | null }>;

const loopbackOnly = createAddressGuard(["loopback"]);

function loadNodemailer(): Promise<typeof import("nodemailer")> {
  return import("nodemailer");
}

function urlOf({ host, port }: SmtpSettings): URL {
  return new URL(`smtp://${isIPv6(host) ? `[${host}]` : host.toLowerCase()}:${port}`);
}

/** Applies the address guard's HTTP rules, treating unencrypted mail as plain HTTP. */
function refusalOf(
  judge: (protocol: string) => string | undefined,
  server: SmtpSettings,
): string | undefined {
  const refusal = judge("https:");
  if (refusal !== undefined || server.security !== "none" || !judge("http:")) return refusal;
  return 'This is a public address, and mail without TLS goes only to private and loopback addresses. Set "security" to "starttls" or "tls".';
}

export function smtpRefusal(guard: AddressGuard, server: SmtpSettings): string | undefined {
  const { hostname } = urlOf(server);
  return refusalOf((protocol) => {
    const url = URL.parse(`${protocol}//${hostname}`);
    return url === null ? "This is neither a host name nor an IP address." : guard.urlRefusal(url);
  }, server);
}

/** Hides the password, plain or in base64, since a server's error may quote what it was sent. */
function withoutPassword(text: string, { user, password }: SmtpSettings): string {
  if (password === null) return text;
  const encoded = [`\0${user}\0${password}`, password].map((form) =>
    Buffer.from(form).toString("base64"),
  );
  return [...encoded, password].reduce((rest, form) => rest.replaceAll(form, "[hidden]"), text);
}

function adviceFor(error: unknown): string {
  if (hasCode(error, "EAUTH")) return 'Check "user" and "password".';
  if (hasCode(error, "EENVELOPE")) return 'Check "from" and "to", and whether it needs a "user".';
  if (hasCode(error, "EMESSAGE")) return "See the server's logs.";
  if (/certificate/i.test(messageOf(error))) {
    return "Use the name on its certificate, and name a file that holds a private authority in NODE_EXTRA_CA_CERTS.";
  }
  return 'Check "host", "port" and "security": port 465 takes "tls", and 587 "starttls".';
}

function explain(error: unknown, server: SmtpSettings): string {
  if (error instanceof ConnectFailure) return error.message;
  const cause = printable(withoutPassword(messageOf(error), server).trim().slice(0, 300));
  return `Mail through ${urlOf(server).host} failed: ${cause.replace(/\.$/, "")}. ${adviceFor(error)}`;
}

/** nodemailer is handed a connected socket, so it resolves and dials nothing past the guard. */
export function createMailer(options: SocketOptions): SendMail {
  function dial(server: SmtpSettings, signal: AbortSignal): Promise<Socket> {
    const refusal = (address: string): string | undefined =>
      refusalOf((protocol) => options.guard.refusal(address, protocol), server);
    const open = createSocketOpener({ ...options, guard: { ...options.guard, refusal } });
    return open(routeTo(urlOf(server), undefined), signal);
  }

  async function converse(server: SmtpSettings, mail: Mail, socket: Socket): Promise<string[]> {
    const { createTransport } = await loadNodemailer();
    const { host, port, security, user, password } = server;
    const secure = security === "tls" || (security === "auto" && port === 465);
    const isLocal = loopbackOnly.refusal(socket.remoteAddress ?? "", "http:") === undefined;
    const transport = createTransport({
      connection: socket,
      host,
      port,
      secure,
      requireTLS: !secure && (security === "starttls" || (security === "auto" && !isLocal)),
      ignoreTLS: security === "none",
      auth: user === null || password === null ? undefined : { user, pass: password },
      tls: {
        minVersion: "TLSv1.2",
        rejectUnauthorized: true,
        host,
        servername: isIP(host) === 0 ? host : undefined,
        ca: options.ca === undefined ? undefined : [...rootCertificates, options.ca],
      },
      disableFileAccess: true,
      disableUrlAccess: true,
    });
    const from = { name: "Hookledger", address: mail.from };
    const headers = { "Auto-Submitted": "auto-generated" };
    const { rejected } = await transport.sendMail({ ...mail, from, headers });
    return rejected.map(String);
  }

  return async (server, mail, signal) => {
    let socket: Socket | undefined;
    let giveUp = (): void => {};
    const aborted = new Promise<never>((_resolve, reject) => {
      giveUp = () => reject(signal.reason);
    });
    signal.addEventListener("abort", giveUp);
    try {
      // Before dialling, so that nodemailer is listening when the server first speaks or hangs up.
      await Promise.race([loadNodemailer(), aborted]);
      socket = await Promise.race([dial(server, signal), aborted]);
      const refused = await Promise.race([converse(server, mail, socket), aborted]);
      const error = refused.length > 0 ? `The server refused ${refused.join(", ")}.` : null;
      return { ok: true, error };
    } catch (error) {
      return { ok: false, error: explain(signal.aborted ? signal.reason : error, server) };
    } finally {
      signal.removeEventListener("abort", giveUp);
      socket?.destroy();
    }
  };
}
