import { isIP } from "node:net";
import ipaddr from "ipaddr.js";
import { invalid } from "../model/errors.js";
import { didYouMean, quoted } from "../model/text.js";

/** Each method returns a sentence with the cause and the fix, or nothing if sending is allowed. */
export interface AddressGuard {
  /** `protocol` is a URL's: `http:` or `https:`. */
  refusal(address: string, protocol: string): string | undefined;
  /** Judges only literal IP hosts and localhost names, and resolves nothing. */
  urlRefusal(url: URL): string | undefined;
}

type Address = ipaddr.IPv4 | ipaddr.IPv6;
type Range = [Address, number];

const NETWORKS = ["public", "private", "loopback"];

const FORBIDDEN_RANGES: Record<string, string> = {
  linkLocal: "a link-local",
  multicast: "a multicast",
  broadcast: "a broadcast",
  unspecified: "an unspecified",
};

const METADATA_ADDRESSES = new Set([
  "169.254.169.254", // most clouds
  "100.100.100.200", // Alibaba
  "168.63.129.16", // Azure
  "192.0.0.192", // Oracle
  "fd00:ec2::254", // AWS
  "fd00:ec2::23", // AWS pod identity
  "fd20:ce::254", // Google
]);

const PRIVATE_RANGES = new Set(["private", "carrierGradeNat", "uniqueLocal"]);
const SITE_LOCAL = ipaddr.parseCIDR("fec0::/10");

/** IPv6 ranges that embed an IPv4 address, and the byte at which it starts. */
const IPV4_EMBEDDINGS: [Range, number][] = [
  [ipaddr.parseCIDR("::ffff:0:0/96"), 12],
  [ipaddr.parseCIDR("::ffff:0:0:0/96"), 12],
  [ipaddr.parseCIDR("::/96"), 12],
  [ipaddr.parseCIDR("64:ff9b::/96"), 12],
  [ipaddr.parseCIDR("64:ff9b:1::/48"), 12],
  [ipaddr.parseCIDR("2002::/16"), 2],
];

export function createAddressGuard(allowNetworks: string[] = NETWORKS): AddressGuard {
  const entries = allowNetworks.map((entry) => entry.trim());
  const ranges = entries.filter((entry) => !NETWORKS.includes(entry)).map(parseRange);

  function refusal(text: string, protocol: string): string | undefined {
    if (isIP(text) === 0) return `${quoted(text)} is not an IP address. Check the URL's host.`;
    const written = ipaddr.parse(text.replace(/%.*/, ""));
    const address = unwrap(written);
    const forbidden = METADATA_ADDRESSES.has(address.toString())
      ? "a cloud metadata"
      : FORBIDDEN_RANGES[address.range()];
    if (forbidden !== undefined) {
      return `${text} is ${forbidden} address, which Hookledger never sends to. Use the receiver's own address, such as localhost for this machine.`;
    }
    const network = networkOf(address);
    const listed = ranges.some((range) => within(address, range) || within(written, range));
    if (!listed && !entries.includes(network)) {
      return `${text} is a ${network} address, which --allow-networks (the library's allowNetworks) leaves out. Add "${network}" or this address to it, or use another URL.`;
    }
    if (network === "public" && !protocol.startsWith("https")) {
      return `${text} is a public address, and plain HTTP goes only to private and loopback addresses. Use an https:// URL.`;
    }
    return undefined;
  }

  function urlRefusal(url: URL): string | undefined {
    const host = bareHost(url);
    if (isIP(host) !== 0) return refusal(host, url.protocol);
    if (!/(^|\.)localhost\.?$/.test(host)) return undefined;
    if (refusal("::1", url.protocol) === undefined) return undefined;
    return refusal("127.0.0.1", url.protocol);
  }

  return { refusal, urlRefusal };
}

/** The host without its port, or the brackets of an IPv6 address. */
export function bareHost(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, "");
}

/** Whether `host` is an IP address inside `entry`, a CIDR range or a single address. */
export function isInRange(host: string, entry: string): boolean {
  const range = rangeOf(entry);
  return range !== undefined && isIP(host) !== 0 && within(ipaddr.parse(host), range);
}

function parseRange(entry: string): Range {
  const range = rangeOf(entry);
  if (range !== undefined) return range;
  throw invalid(
    `${quoted(entry)} is not a network. Use public, private, loopback, an IP address, or a CIDR range such as 10.0.0.0/8.${didYouMean(entry, NETWORKS)}`,
    "allowNetworks",
  );
}

function rangeOf(entry: string): Range | undefined {
  // ipaddr.js alone would read "10/8" as 0.0.0.10/8.
  const family = isIP(entry.replace(/\/.*/, ""));
  if (family === 0) return undefined;
  const cidr = entry.includes("/") ? entry : `${entry}/${family === 4 ? 32 : 128}`;
  return ipaddr.isValidCIDR(cidr) ? ipaddr.parseCIDR(cidr) : undefined;
}

function within(address: Address, [base, bits]: Range): boolean {
  return address.kind() === base.kind() && address.match(base, bits);
}

function unwrap(address: Address): Address {
  if (address.range() === "loopback") return address;
  const embedding = IPV4_EMBEDDINGS.find(([range]) => within(address, range));
  if (embedding === undefined) return address;
  const [, start] = embedding;
  return ipaddr.fromByteArray(address.toByteArray().slice(start, start + 4));
}

function networkOf(address: Address): string {
  const range = address.range();
  if (range === "loopback") return "loopback";
  return PRIVATE_RANGES.has(range) || within(address, SITE_LOCAL) ? "private" : "public";
}
