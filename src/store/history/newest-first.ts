import type { SelectQueryBuilder } from "kysely";
import { decodeCursor, type Page, type PageRequest, toPage } from "../../model/paging.js";
import type { Tables } from "../tables.js";

type Listed = "audit" | "incidents" | "jobs" | "probes" | "rejections";

/** One page of a table whose order is that of its sequence numbers. */
export async function newestFirst<Row extends { seq: number }, Item>(
  query: SelectQueryBuilder<Tables, Listed, Row>,
  { limit, cursor }: PageRequest,
  present: (row: Row) => Item,
): Promise<Page<Item>> {
  const older = cursor === undefined ? query : query.where("seq", "<", decodeCursor(cursor)[1]);
  const rows = await older
    .orderBy("seq", "desc")
    .limit(limit + 1)
    .execute();
  return toPage(rows, limit, (row) => [0, row.seq], present);
}
