import type { Socket } from "node:net";
import { TLSSocket } from "node:tls";
import type { CertificateRecord } from "../model/settings/monitor.js";
import { timestamp } from "../model/units.js";

/** The server's own certificate, which the handshake has verified. */
export function certificateOf(socket: Socket, { host }: URL): CertificateRecord | null {
  if (!(socket instanceof TLSSocket)) return null;
  const { issuer, valid_to } = socket.getPeerCertificate();
  const expiresAt = Date.parse(valid_to);
  if (Number.isNaN(expiresAt)) return null;
  const name = String(issuer?.O ?? issuer?.CN ?? "").slice(0, 200);
  return { host, issuer: name, expiresAt: timestamp(expiresAt) };
}
