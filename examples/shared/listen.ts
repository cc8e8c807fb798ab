import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import type { Hookledger } from "hookledger";

/** Serves on loopback until Ctrl-C, and then lets running handlers finish. */
export async function listen(hookledger: Hookledger, app: RequestListener): Promise<void> {
  // Starting now, and not on the first request, resumes what an earlier run left pending.
  await hookledger.start();
  const server = createServer(app).listen(Number(process.env.PORT ?? 8484), "127.0.0.1");
  await once(server, "listening");
  const stopped = Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  console.log(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  await stopped;
  server.close();
  await hookledger.close();
  server.closeAllConnections();
}

/** For a process with no routes of its own: webhooks at /webhook, and the admin at the root. */
export function listenAsWorker(hookledger: Hookledger): Promise<void> {
  const receive = hookledger.node();
  const admin = hookledger.admin.node("/");
  return listen(hookledger, (request, response) =>
    request.url === "/webhook" ? receive(request, response) : admin(request, response),
  );
}
