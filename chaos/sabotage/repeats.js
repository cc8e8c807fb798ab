// Loaded into each node with `node --import`. It makes the node send some of the second project's
// deliveries twice, to show that a run can detect repeats that no fault explains.
import { subscribe } from "node:diagnostics_channel";
import { request as post } from "node:http";

const EVERY = 5;
let seen = 0;

subscribe("undici:request:create", ({ request }) => {
  if (!request.path.startsWith("/second/") || ++seen % EVERY !== 0) return;
  const url = new URL(request.path, request.origin);
  post(url, { method: "POST", headers: [...request.headers, "host", url.host] })
    .on("response", (response) => response.resume())
    .on("error", () => {})
    .end(request.body);
});
