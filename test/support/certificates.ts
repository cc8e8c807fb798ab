import { generate } from "selfsigned";

const DAY_MS = 86_400_000;

/** A self-signed certificate for localhost and 127.0.0.1. Pass `cert` as `ca` to trust it. */
export async function createCertificate({ expired = false, days = 1, name = "localhost" } = {}) {
  const pems = await generate([{ name: "commonName", value: name }], {
    keyType: "ec",
    algorithm: "sha256",
    notBeforeDate: new Date(Date.now() - 2 * DAY_MS),
    notAfterDate: new Date(Date.now() + (expired ? -DAY_MS : days * DAY_MS)),
    extensions: [
      { name: "basicConstraints", cA: true },
      {
        name: "subjectAltName",
        altNames: [
          { type: 2, value: "localhost" },
          { type: 7, ip: "127.0.0.1" },
        ],
      },
    ],
  });
  return { cert: pems.cert, key: pems.private };
}
