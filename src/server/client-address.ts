import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";
import { invalid } from "../model/errors.js";
import { inNetworks, type Network, parseNetwork } from "../model/rules/networks.js";
import { quoted } from "../model/text.js";

const NAMED = new Map([
  ["loopback", ["127.0.0.0/8", "::1"]],
  ["private", ["10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "fc00::/7"]],
]);

export function parseTrustedProxies(entries: string[]): Network[] {
  return entries
    .flatMap((entry) => NAMED.get(entry) ?? [entry])
    .map((entry) => {
      const network = parseNetwork(entry);
      if (network !== undefined) return network;
      throw invalid(
        `--trust-proxy: ${quoted(entry)} is not an address, a CIDR such as "10.0.0.0/8", "loopback" or "private".`,
      );
    });
}

/** Some proxies add the port: `1.2.3.4:5678`, `[::1]:5678`. */
function withoutPort(hop: string): string {
  const parts = /^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/.exec(hop);
  return parts?.[1] ?? parts?.[2] ?? hop;
}

/** Follows X-Forwarded-For from the right, for as long as each hop is a trusted proxy. */
export function clientAddress(request: IncomingMessage, trusted: Network[]): string | undefined {
  let address = request.socket.remoteAddress;
  if (trusted.length === 0) return address;
  const hops = String(request.headers["x-forwarded-for"] ?? "").split(",");
  while (address !== undefined && inNetworks(trusted, address)) {
    const hop = withoutPort(hops.pop()?.trim() ?? "");
    if (hop === "") break;
    address = isIP(hop) === 0 ? undefined : hop;
  }
  return address;
}
