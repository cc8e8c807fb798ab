import { expect, test } from "vitest";
import { createCertificate } from "../support/certificates.js";
import { client, serve, serveTls } from "./servers.js";

const valid = await createCertificate();
const expired = await createCertificate({ expired: true });
const old = { ...valid, minVersion: "TLSv1", maxVersion: "TLSv1.1" } as const;

test("a trusted certificate works by name and by address", async () => {
  const { url, port } = await serveTls(valid);
  const { post, fetch } = client({ ca: valid.cert });
  expect((await post(url)).responseBody).toBe("secure");
  expect((await post(`https://localhost:${port}`)).responseBody).toBe("secure");
  expect(await (await fetch(url)).text()).toBe("secure");
});

test.each([
  ["has expired", expired, expired.cert, "localhost"],
  ["self-signed", valid, undefined, "localhost"],
  ["another name", valid, valid.cert, "app.test"],
  ["old TLS version", old, valid.cert, "localhost"],
])("refuses: %s", async (hint, options, ca, host) => {
  const { port } = await serveTls(options);
  const { post, fetch } = client({ ca });
  const url = `https://${host}:${port}`;
  expect(await post(url)).toMatchObject({ error: "tls", hint: expect.stringContaining(hint) });
  await expect(fetch(url)).rejects.toThrow(hint);
});

test("https to a plain port", async () => {
  const { port } = await serve((_, response) => response.end());
  const result = await client().post(`https://localhost:${port}`);
  expect(result).toMatchObject({ error: "tls", hint: expect.stringContaining("plain HTTP") });
});
