import { runSql, startPostgres } from "./postgres-server.js";

/** One server for the whole run. If there can be none, the run fails: nothing is skipped. */
export default async function setUp(project) {
  const given = process.env.TEST_DATABASE_URL;
  if (given) {
    await runSql(given, "select 1");
    project.provide("postgresUrl", given);
    return undefined;
  }
  const server = await startPostgres({ max_connections: 200 });
  project.provide("postgresUrl", server.url);
  return server.remove;
}
