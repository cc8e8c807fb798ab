import { Socket } from "node:net";
import pg from "pg";
import { cannotStart } from "../../model/errors.js";

export const DEFAULT_SCHEMA = "hookledger";

const CONNECT_TIMEOUT_MS = 3000;
const GOODBYE_MS = 1000;

const UNREADABLE_URL =
  'The database URL cannot be read. In a password, percent-encode characters such as "@", "/", "#" and "%".';

export function checkSchemaName(schema: string): void {
  if (/^[a-z_][a-z0-9_]{0,49}$/.test(schema)) return;
  throw cannotStart('The schema\'s name must be up to 50 lower-case letters, digits and "_".');
}

export function clientConfig(url: string): pg.ClientConfig {
  if (!/^postgres(ql)?:\/\//i.test(url)) {
    throw cannotStart(
      'The database must be a URL such as "postgres://user:password@host:5432/name". For SQLite, leave it out and use --data.',
    );
  }
  // "user:123/abc@host" is a valid URL, whose port and path would show the password in messages.
  const afterHost = url.replace(/^\w+:\/\/[^/?#]*/, "").replace(/\?\w+=.*/, "");
  if (afterHost.includes("@")) throw cannotStart(UNREADABLE_URL);
  return {
    connectionString: url,
    fallback_application_name: "hookledger",
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
}

/** Names a database without its credentials. */
export function describeDatabase(config: pg.ClientConfig, schema: string): string {
  try {
    const { host, port, database } = new pg.Client(config);
    return `PostgreSQL at ${host}:${port}/${database}, schema ${schema}`;
  } catch {
    throw cannotStart(UNREADABLE_URL);
  }
}

export interface OwnPool {
  pool: pg.Pool;
  /** Ends even if the server never responds. */
  close(): Promise<void>;
}

export function createPool(config: pg.ClientConfig, max: number): OwnPool {
  const sockets = new Set<Socket>();
  function stream(): Socket {
    const socket = new Socket();
    sockets.add(socket);
    return socket.once("close", () => sockets.delete(socket));
  }
  const pool = new pg.Pool({ ...config, max, stream, idleTimeoutMillis: 60_000 });
  // The pool drops an idle connection that breaks, and the next transaction makes another.
  pool.on("error", () => {});

  function destroyAll(): void {
    for (const socket of sockets) socket.destroy();
  }
  return {
    pool,
    async close() {
      const late = setTimeout(destroyAll, GOODBYE_MS);
      await pool.end();
      clearTimeout(late);
      const closed = [...sockets].map((socket) => new Promise((end) => socket.once("close", end)));
      destroyAll();
      await Promise.all(closed);
    },
  };
}

/**
 * Whether no pooler is in between. A pooler reports a made-up process id when a client connects.
 */
export async function isDirect(client: pg.ClientBase): Promise<boolean> {
  const { rows } = await client.query("select pg_backend_pid() as pid");
  return "processID" in client && client.processID === Number(rows[0].pid);
}
