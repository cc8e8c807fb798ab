import net from "node:net";
import { expect, test, vi } from "vitest";
import { createAddressGuard } from "../../src/net/address-guard.js";
import { client, serve } from "./servers.js";

const guard = createAddressGuard();

test.each([
  ["169.254.169.254", "metadata"],
  ["100.100.100.200", "metadata"],
  ["fd00:ec2:0::254", "metadata"],
  ["::ffff:169.254.169.254", "metadata"],
  ["64:ff9b::a9fe:a9fe", "metadata"],
  ["2002:a9fe:101::1", "link-local"],
  ["::a9fe:101", "link-local"],
  ["fe80::1%eth0", "link-local"],
  ["224.0.0.1", "multicast"],
  ["ff02::1", "multicast"],
  ["255.255.255.255", "broadcast"],
  ["0.0.0.0", "unspecified"],
  ["::", "unspecified"],
])("%s is refused as %s, even when listed", (address, kind) => {
  expect(createAddressGuard(["0.0.0.0/0", "::/0"]).refusal(address, "https:")).toContain(kind);
});

test.each([
  ["10.1.2.3", "private"],
  ["100.64.0.1", "private"],
  ["fd12::1", "private"],
  ["::ffff:192.168.0.1", "private"],
  ["127.0.0.2", "loopback"],
  ["::1", "loopback"],
  ["203.0.113.7", "public"],
  ["2001:db8::1", "public"],
])("%s is %s", (address, network) => {
  const others = ["public", "private", "loopback"].filter((name) => name !== network);
  expect(guard.refusal(address, "https:")).toBeUndefined();
  expect(createAddressGuard(others).refusal(address, "https:")).toContain(`Add "${network}"`);
  expect(guard.refusal(address, "http:") !== undefined).toBe(network === "public");
});

test("ranges and single addresses allow only themselves", () => {
  const narrow = createAddressGuard(["10.1.0.0/16", " 192.168.0.5"]);
  const addresses = [
    "10.1.9.9",
    "::ffff:10.1.0.1",
    "192.168.0.5",
    "10.2.0.1",
    "192.168.0.6",
    "::1",
  ];
  const allowed = addresses.filter((address) => !narrow.refusal(address, "http:"));
  expect(allowed).toEqual(addresses.slice(0, 3));
});

test("a bad entry is named", () => {
  expect(() => createAddressGuard(["privte"])).toThrow('Did you mean "private"?');
  for (const entry of ["10/8", "10.0.0.0/33", ""]) {
    expect(() => createAddressGuard([entry])).toThrow("is not a network");
  }
});

test("a URL is judged only by a literal address or a localhost name", () => {
  const publicOnly = createAddressGuard(["public"]);
  for (const host of ["localhost", "app.localhost.", "[::1]", "2130706433"]) {
    expect(publicOnly.urlRefusal(new URL(`https://${host}/`))).toContain("loopback");
    expect(guard.urlRefusal(new URL(`http://${host}/`))).toBeUndefined();
  }
  expect(publicOnly.urlRefusal(new URL("http://notlocalhost/"))).toBeUndefined();
});

test("a name that resolves to a refused address is never dialled", async () => {
  const connect = vi.fn(() => new net.Socket());
  const { post, fetch } = client({ lookup: async () => ["169.254.1.1"], connect });
  expect(await post("https://app.test/")).toMatchObject({ error: "blocked_address" });
  expect(await post("http://203.0.113.7/")).toMatchObject({ error: "blocked_address" });
  await expect(fetch("https://app.test/")).rejects.toThrow("link-local");
  expect(connect).not.toHaveBeenCalled();
});

test("each connection is checked afresh, and dials only the allowed addresses", async () => {
  const { port } = await serve((_, response) => response.setHeader("connection", "close").end());
  const lookups = [["169.254.1.1", "10.0.0.7"], ["169.254.1.1"]];
  const connect = vi.fn(() => net.connect(port, "127.0.0.1"));
  const { post } = client({ lookup: async () => lookups.shift() ?? [], connect });
  expect((await post("http://app.test/")).error).toBeNull();
  expect((await post("http://app.test/")).error).toBe("blocked_address");
  expect(connect.mock.calls).toEqual([[["10.0.0.7"], 80]]);
});
