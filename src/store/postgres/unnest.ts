type Column<Row> = [
  type: "text" | "bigint" | "integer" | "smallint" | "bytea",
  read: (row: Row) => unknown,
];

/** Rows as one array for each column, so that a batch of any size is the same statement. */
export interface Unnest<Row> {
  /** A table of the rows, with their position as `ord`. */
  table: string;
  values(rows: Row[]): unknown[][];
  /** The number of the first parameter after its own. */
  next: number;
}

export function unnest<Row>(first: number, columns: Record<string, Column<Row>>): Unnest<Row> {
  const all = Object.values(columns);
  const arrays = all.map(([type], index) => `$${first + index}::${type}[]`).join(", ");
  const names = Object.keys(columns).join(", ");
  return {
    table: `select * from unnest(${arrays}) with ordinality as given (${names}, ord)`,
    values: (rows) => all.map(([, read]) => rows.map(read)),
    next: first + all.length,
  };
}

function typeOf(value: unknown): string {
  if (typeof value === "number") return "bigint";
  return typeof value === "string" ? "text" : "bytea";
}

/** Takes each column's type from its values, and so leaves out one that is null throughout. */
export function unnestObjects(rows: object[]): {
  names: string;
  select: string;
  values: unknown[][];
} {
  const columns = Object.keys(rows[0] ?? {}).flatMap((name) => {
    const values = rows.map((row): unknown => Reflect.get(row, name) ?? null);
    const sample = values.find((value) => value !== null);
    return sample === undefined ? [] : [{ name, type: typeOf(sample), values }];
  });
  const arrays = columns.map(({ type }, index) => `$${index + 1}::${type}[]`);
  return {
    names: columns.map(({ name }) => name).join(", "),
    select: `select * from unnest(${arrays.join(", ")})`,
    values: columns.map(({ values }) => values),
  };
}
