import { expect, test } from "vitest";
import { inParts, readRows } from "../../src/tabular/rows.js";

async function* chunksOf(bytes, size) {
  for (let start = 0; start < bytes.length; start += size)
    yield bytes.subarray(start, start + size);
}

async function all(items) {
  const found = [];
  for await (const item of items) found.push(item);
  return found;
}

const read = (file, size = 3, columns = {}) =>
  all(readRows(chunksOf(Buffer.from(file), size), columns));

const ROWS = [
  { id: "cus_1", name: "Zoë | Co", note: 'a, "b"\nc' },
  { id: "cus_2", name: "", note: "+1" },
];
const CSV = 'id,name,note\ncus_1,Zoë | Co,"a, ""b""\nc"\ncus_2,,+1\n';
const EXCEL = 'id;name;note\r\ncus_1;Zoë | Co;"a, ""b""\r\nc"\r\n;;\r\ncus_2;;"=""+1"""\r\n';
const TABS = 'id\tname\tnote\r\ncus_1\tZoë | Co\t"a, ""b""\nc"\r\ncus_2\t\t+1';

test.for([
  ["psql --csv", CSV],
  ["Excel, with a BOM and semicolons", `\ufeff${EXCEL}`],
  ["Excel, with a sep= line", `sep=;\r\n${EXCEL}`],
  ["a title above the header", `Customers, by id\n\n${CSV}`],
  ["UTF-16", Buffer.from(`\ufeff${TABS}`, "utf16le")],
  ["UTF-16, big-endian", Buffer.from(`\ufeff${TABS}`, "utf16le").swap16()],
  ["old Mac line ends", CSV.replaceAll("\n", "\r")],
  [
    "psql's aligned output",
    [
      "Timing is on.",
      "  id   |   name   |  note  ",
      "-------+----------+--------",
      ' cus_1 | Zoë | Co | a, "b"+',
      "       |          | c",
      " cus_2 |          | +1",
      "(2 rows)",
      "",
      "Time: 0.4 ms",
    ].join("\n"),
  ],
  ["JSON", JSON.stringify(ROWS, null, 2)],
  ["JSON Lines", ROWS.map((row) => `${JSON.stringify(row)}\r\n`).join("")],
  ["a total, and a Markdown fence", `\`\`\`csv\n${CSV}Total,,2\n\`\`\`\n`],
  ["JSON under a comment", `// {rows}\n${JSON.stringify(ROWS)}`],
  ["wrapped JSON", JSON.stringify({ count: 2, rows: ROWS })],
])("%s gives the same rows", async ([, file]) => {
  expect(await read(file)).toEqual(ROWS);
});

test("a long file is read across its chunks, and uploaded in parts", async () => {
  const rows = Array.from({ length: 2500 }, (_, index) => ({ id: `c_${index}`, a: '}"\\\né' }));
  const csv = `id,a\r\n${rows.map(({ id }) => `${id},"}""\\\r\né"\r\n`).join("")}`;
  for (const file of [csv, JSON.stringify(rows)]) {
    const parts = await all(inParts(readRows(chunksOf(Buffer.from(file), 101))));
    expect(parts.flatMap((part) => part.rows)).toEqual(rows);
    expect(parts.map(({ offset, more }) => `${offset} ${more}`)).toEqual([
      "0 true",
      "1000 true",
      "2000 false",
    ]);
  }
});

test("other tables are found too", async () => {
  const mysql = "+-----+---+\n| id  | a |\n+-----+---+\n| c_1 | 2 |\n+-----+---+\n1 row in set\n";
  for (const file of [mysql, "id|a\nc_1|2\n(1 row)\n", ",id,a\n0,c_1,2\n"])
    expect(await read(file)).toEqual([{ id: "c_1", a: "2" }]);
  expect(await read("  id\n-----\n c_1\n(1 row)\n")).toEqual([{ id: "c_1" }]);
  expect(await read("A, long, title\nref\nc_1", 3, { ref: "id" })).toEqual([{ ref: "c_1" }]);
  expect(await read("")).toEqual([]);
});

test.for([
  ["id,a\nc_1,1\nc_2", "Line 3 has 1 value, but there are 2 columns"],
  ["id,a\nc_1,1,5\n", "Line 2 has 3 values"],
  ['id,a\nc_1,"1\nc_2,2\n', "A quote that opens on line 2"],
  ["id,a,a\nc_1,1,2\n", 'names the column "a" twice'],
  ["id|a\nc_1|2\n(3 rows)\n", "says that there are 3 rows, but 1"],
  ['[{"id":"c_1"},\n', "ends inside its list"],
  ['{"id":"c_1"}\n{"id":', "ends inside the object that starts on line 2"],
  ['{"id":"c_1"}\n{id:1}', "line 2 is not valid JSON"],
  ['["c_1"]', "other than an object"],
  ["-[ RECORD 1 ]\nid | c_1\n", "expanded output"],
  [Buffer.from("id,a\nc_1,Zoë\n", "latin1"), "CSV UTF-8"],
  ["PK\u0003\u0004", "Save the sheet as CSV"],
])("%j is refused", async ([file, words]) => {
  await expect(read(file)).rejects.toThrow(words);
});
