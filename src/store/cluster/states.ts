import type { Tx } from "../engine.js";

export async function readState({ db }: Tx, name: string): Promise<string | undefined> {
  const row = await db
    .selectFrom("states")
    .select("value")
    .where("name", "=", name)
    .executeTakeFirst();
  return row?.value;
}

export async function writeState(
  { db }: Tx,
  projectId: number,
  name: string,
  value: string,
): Promise<void> {
  await db
    .insertInto("states")
    .values({ name, project_id: projectId, value })
    .onConflict((clash) => clash.column("name").doUpdateSet({ value }))
    .execute();
}

/** In the order of `names`. */
export async function readStates(
  { db, engine }: Tx,
  names: string[],
): Promise<(string | undefined)[]> {
  const rows = await db
    .selectFrom("states")
    .select(["name", "value"])
    .where(engine.among("name", names))
    .execute();
  const values = new Map(rows.map(({ name, value }) => [name, value]));
  return names.map((name) => values.get(name));
}
