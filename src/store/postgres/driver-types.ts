/** What the library takes from its user, and hands to a handler. */
export type { Pool, PoolClient } from "pg";
