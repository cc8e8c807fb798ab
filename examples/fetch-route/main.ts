// Stands in for the framework: it turns each request into a Request, and sends the Response.
import { Readable } from "node:stream";
import { listen } from "../shared/listen.js";
import { admin, hookledger, POST } from "./routes.js";

await listen(hookledger, async (incoming, outgoing) => {
  try {
    const { method = "GET", url, headers } = incoming;
    const request = new Request(`http://${headers.host}${url}`, {
      method,
      headers: headers as Record<string, string>,
      body: method === "GET" || method === "HEAD" ? null : Readable.toWeb(incoming),
      duplex: "half",
    });
    const response = await (url === "/webhook" ? POST(request) : admin(request));
    outgoing.writeHead(response.status, Object.fromEntries(response.headers));
    for await (const chunk of response.body ?? []) outgoing.write(chunk);
    outgoing.end();
  } catch (error) {
    console.error(error);
    outgoing.destroy();
  }
});
