import { once } from "node:events";
import { connect, createServer } from "node:net";
import { onTestFinished } from "vitest";

/**
 * A loopback TCP proxy in front of a database. A silent link stays open and passes nothing, for
 * good, as when a firewall forgets it. `intercept(chunk, link)` sees what a client sends, and may
 * return the bytes to pass on instead.
 */
export async function startProxy(databaseUrl) {
  const target = new URL(databaseUrl);
  const links = new Set();
  let hung = false;
  const proxy = {
    url: "",
    intercept: (_chunk, _link) => undefined,
    hang() {
      hung = true;
      for (const link of links) link.silent = true;
    },
    /** Only new connections work. */
    heal() {
      hung = false;
    },
  };
  const server = createServer({ allowHalfOpen: true, noDelay: true }, (client) => {
    const host = target.hostname;
    const database = connect({ host, port: Number(target.port || 5432), noDelay: true });
    const link = { client, database, silent: hung };
    links.add(link);
    client.on("data", (chunk) => {
      if (!link.silent) database.write(proxy.intercept(chunk, link) ?? chunk);
    });
    database.on("data", (chunk) => link.silent || client.write(chunk));
    for (const socket of [client, database]) {
      socket.on("error", () => {});
      for (const event of ["end", "close"]) socket.on(event, () => link.silent || cut(link));
    }
  });
  function cut(link) {
    links.delete(link);
    link.client.destroySoon();
    link.database.destroySoon();
  }
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    for (const link of links) cut(link);
  });
  proxy.url = Object.assign(new URL(target), { host: `127.0.0.1:${server.address().port}` }).href;
  return proxy;
}
