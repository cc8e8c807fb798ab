import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, chownSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { postgresBinaries } from "./postgres-binaries.js";

/** PostgreSQL refuses to run as root. */
const NOBODY = 65_534;

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export async function runSql(url, text, values = undefined) {
  const client = new pg.Client(url);
  client.on("error", () => {});
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** A real server of its own, on a loopback port. */
export async function startPostgres(settings = {}) {
  const folder = mkdtempSync(join(tmpdir(), "hookledger-postgres-"));
  const data = join(folder, "data");
  const asRoot = process.getuid?.() === 0;
  const as = { cwd: folder, ...(asRoot && { uid: NOBODY, gid: NOBODY }) };
  chmodSync(folder, 0o755);
  const bin = await postgresBinaries(as);
  mkdirSync(data);
  if (asRoot) chownSync(data, NOBODY, NOBODY);
  const setUp = [
    "-D",
    data,
    "-U",
    "postgres",
    "-A",
    "trust",
    "-E",
    "UTF8",
    "--no-locale",
    "--no-sync",
  ];
  execFileSync(join(bin, "initdb"), setUp, { ...as, stdio: "pipe" });

  const port = await freePort();
  const all = { listen_addresses: "127.0.0.1", unix_socket_directories: "", port, ...settings };
  const flags = Object.entries(all).flatMap(([name, value]) => ["-c", `${name}=${value}`]);
  const server = {
    url: `postgres://postgres@127.0.0.1:${port}/postgres`,
    port,
    data,
    process: undefined,
    exited: undefined,
    /** Also starts it again after `stop`. */
    async start() {
      let log = "";
      const child = spawn(join(bin, "postgres"), ["-D", data, ...flags], as);
      child.stderr.on("data", (text) => (log = `${log}${text}`.slice(-4000)));
      server.process = child;
      server.exited = once(child, "exit");
      while (!(await runSql(server.url, "select 1").catch(() => false))) {
        if (child.exitCode !== null) throw new Error(`PostgreSQL did not start: ${log}`);
        await sleep(50);
      }
    },
    /** With no checkpoint, so that the next start has to recover as from a crash. */
    async stop() {
      server.process.kill("SIGQUIT");
      await server.exited;
    },
    async remove() {
      await server.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
  await server.start();
  return server;
}
