import ipaddr from "ipaddr.js";

export type Network = [ipaddr.IPv4 | ipaddr.IPv6, number];

/** ipaddr.js alone takes `010.0.0.1` as octal, and `::10.0.0.1` as if it were `::ffff:10.0.0.1`. */
function isAddress(text: string): boolean {
  if (!text.includes(":")) return ipaddr.IPv4.isValidFourPartDecimal(text);
  const [withoutZone] = text.split("%");
  const isStandard = URL.canParse(`http://[${withoutZone}]`) && !/^::\d+\./.test(text);
  return isStandard && ipaddr.IPv6.isValid(text);
}

/** A CIDR, or one address. */
export function parseNetwork(text: string): Network | undefined {
  const [address = "", bits, ...rest] = text.trim().split("/");
  if (!isAddress(address)) return;
  const parsed = ipaddr.parse(address);
  const width = parsed.kind() === "ipv4" ? 32 : 128;
  const length = Number(bits ?? width);
  if (rest.length > 0 || !/^\d{1,3}$/.test(bits ?? "0") || length > width) return;
  // A dual-stack socket reports an IPv4 peer as `::ffff:a.b.c.d`, and it is matched as IPv4.
  if (parsed.range() === "ipv4Mapped" && length >= 96)
    return [ipaddr.process(address), length - 96];
  return [parsed, length];
}

export function inNetworks(networks: readonly Network[], address: string): boolean {
  if (networks.length === 0 || !isAddress(address)) return false;
  const parsed = ipaddr.process(address);
  return networks.some(([base, bits]) => base.kind() === parsed.kind() && parsed.match(base, bits));
}
