/** The mistakes that the author of a kind can make, none of which may show a secret. */
import { expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { hidden, shown } from "../../src/destinations/kind.js";
import { kinds } from "../../src/destinations/registry.js";
import { checkDeclaration, maskSecrets, withKeptSecrets } from "../../src/destinations/secrets.js";
import { startGateway } from "../support/gateway.js";

const meta = { title: "Any" };
const login = z.object({ type: z.literal("plain"), password: hidden(z.string(), meta) });
const kindWith = (fields, secretsGoTo = ["bus.host"]) => ({
  title: "Bus",
  settings: { bus: z.object({ host: shown(z.string(), meta), ...fields }) },
  secretsGoTo,
});

test.each([
  ["list", z.array(login)],
  ["map", z.record(z.string(), login)],
  ["union", z.discriminatedUnion("type", [login])],
])("a secret inside a shown %s is refused", (_shape, schema) => {
  const kind = kindWith({ logins: shown(schema, meta) });
  expect(() => checkDeclaration(kind)).toThrow(/"bus.logins" cannot be masked alone/);
});

test("a list that is hidden whole is masked, and kept", () => {
  const kind = kindWith({ logins: hidden(z.array(login), meta) });
  const stored = { bus: { host: "a", logins: [{ type: "plain", password: "hunter2" }] } };
  const masked = maskSecrets(kind, stored);
  expect(masked).toEqual({ bus: { host: "a", logins: "[hidden]" } });
  expect(withKeptSecrets(kind, masked, stored)).toEqual(stored);
});

test("secretsGoTo must name settings that exist, if there are secrets", () => {
  const declare = (paths) => () =>
    checkDeclaration(kindWith({ password: hidden(z.string(), meta) }, paths));
  expect(declare(["bus.host"])).not.toThrow();
  expect(declare(["bus.host", "bus.prot"])).toThrow('"bus.prot", which is no setting');
  expect(declare([])).toThrow("secretsGoTo");
});

test("a sender that throws makes a failed attempt, which shows no spelling of a short secret", async () => {
  const secret = 'p"w/@1';
  const quotes = [secret, JSON.stringify(secret), encodeURIComponent(secret), btoa(secret)];
  const send = () => Promise.reject(new Error(`refused ${quotes.join(" ")}`));
  const open = vi.spyOn(kinds.eventbridge, "open").mockReturnValue({ send, close: async () => {} });
  onTestFinished(() => open.mockRestore());
  const gateway = await startGateway();
  const credentials = { accessKeyId: "AKIAEXAMPLE", secretAccessKey: secret };
  await gateway.destination("bus", {
    kind: "eventbridge",
    eventbridge: { region: "r", credentials },
  });
  await gateway.send();

  const { status, attempts } = await gateway.attempted();
  expect(status).toBe("pending");
  expect(attempts[0].hint).toBe('refused [hidden] "[hidden]" [hidden] [hidden]');
  expect(JSON.stringify(gateway.logs)).not.toContain("w/@1");
});
