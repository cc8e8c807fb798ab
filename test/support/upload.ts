import { request } from "node:http";
import { json } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/** A POST whose body the test writes by hand. With no content-length it is chunked. */
export function startUpload(url, headers = {}) {
  const stream = request(url, {
    method: "POST",
    headers: { connection: "keep-alive", ...headers },
    agent: false,
  });
  const response = new Promise((resolve) => {
    stream.on("error", (error) => resolve({ error }));
    stream.on("response", async (incoming) => {
      const body = await json(incoming).catch(() => undefined);
      resolve({ status: incoming.statusCode, headers: incoming.headers, body });
    });
  });
  onTestFinished(() => void stream.destroy());
  return { stream, response };
}
