/** The types of `pg` that appear in Hookledger's public API: the application's pool, and a handler's connection. */
export type { Pool, PoolClient } from "pg";
