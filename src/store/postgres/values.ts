import pg from "pg";

/** PostgreSQL's text cannot hold NUL. It is stored behind this non-character, which escapes itself. */
const ESCAPE = "\uffff";

function escapeText(text: string): string {
  if (!text.includes("\0") && !text.includes(ESCAPE)) return text;
  return text.replaceAll(ESCAPE, `${ESCAPE}1`).replaceAll("\0", `${ESCAPE}0`);
}

function unescapeText(text: string): string {
  if (!text.includes(ESCAPE)) return text;
  return text.replaceAll(`${ESCAPE}0`, "\0").replaceAll(`${ESCAPE}1`, ESCAPE);
}

export function toParameter(value: unknown): unknown {
  if (typeof value === "string") return escapeText(value);
  return Array.isArray(value) ? value.map(toParameter) : value;
}

const { INT2, INT4, INT8, NUMERIC, FLOAT8, BYTEA, TEXT } = pg.types.builtins;

const PARSERS = new Map<number, (text: string) => unknown>([
  ...[INT2, INT4, INT8, NUMERIC, FLOAT8].map((type) => [type, Number] as const),
  [TEXT, unescapeText],
  [BYTEA, (text) => Buffer.from(text.slice("\\x".length), "hex")],
]);

/** Given with each query, since the driver's global parsers belong to the host application. */
export const resultTypes = {
  getTypeParser: (type: number) => PARSERS.get(type) ?? String,
} as pg.CustomTypesConfig;
