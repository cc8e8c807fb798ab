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
  const answer = new Promise((resolve) => {
    stream.on("error", (error) => resolve({ error }));
    stream.on("response", async (response) => {
      const body = await json(response).catch(() => undefined);
      resolve({ status: response.statusCode, headers: response.headers, body });
    });
  });
  onTestFinished(() => void stream.destroy());
  return { stream, answer };
}
