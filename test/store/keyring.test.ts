import { expect, test } from "vitest";
import { Keyring, newEncryptionKey } from "../../src/store/catalog/keyring.js";

const key = newEncryptionKey();
const sealed = new Keyring(key, "KEY").seal("whsec_1", "source/1/stripe");

test.each([
  ["hex", Buffer.from(key, "base64").toString("hex")],
  ["base64url", Buffer.from(key, "base64").toString("base64url")],
  ["quotes and a newline", `"${key}"\n`],
  ["a list", `${newEncryptionKey()}, ${key}`],
])("the same key, given as %s, opens a value", (_form, given) => {
  expect(new Keyring(given, "KEY").open(sealed, "source/1/stripe")).toBe("whsec_1");
});

test("another key, or a key of the wrong length, is named as the cause", () => {
  const other = new Keyring(newEncryptionKey(), "KEY");
  expect(() => other.open(sealed, "source/1/stripe")).toThrow(/key in KEY is not the one/);
  expect(() => new Keyring("hunter2", "KEY")).toThrow(/must be 32 bytes/);
});

test("a value that was moved to another row does not open", () => {
  expect(() => new Keyring(key, "KEY").open(sealed, "source/2/stripe")).toThrow(/authenticate/);
});
