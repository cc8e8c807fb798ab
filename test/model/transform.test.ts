import { expect, onTestFinished, test } from "vitest";
import { evaluate } from "../../src/delivery/transform/evaluate.js";
import { Transformer } from "../../src/delivery/transform/transformer.js";

const ID = "1152921506151679042";
const BODY = `{"id":${ID},"text":"${ID}","safe":9007199254740991,"rows":[{"id":${ID},"n":1},{"id":9007199254740993,"n":2}]}`;
const task = (source, body = BODY, headers = {}) => ({ source, body: Buffer.from(body), headers });
const shown = (outcome) => outcome.problem ?? Buffer.from(outcome.output).toString();

test.each([
  ["$", BODY],
  ["$ ~> |rows|{}|", BODY],
  ["rows[id = 9007199254740993].n", "2"],
  [`[-${ID}, id in rows.id]`, `[-${ID},true]`],
  ["'#' & id & nothing", `"#${ID}"`],
  ["($string := 1; 'a' & 2)", '"a2"'],
  ["$map(rows.id, $string)", `["${ID}","9007199254740993"]`],
  ["{ $string(id): $type(id) }", `{"${ID}":"number"}`],
  ["$string(rows[0])", JSON.stringify(`{"id":${ID},"n":1}`)],
  ["$substring(?, 0, 3)($string(?)(id))", '"115"'],
  ["$map(['a', 'b'], $uppercase)", '["A","B"]'],
])("%s keeps large numbers exact", async (source, output) => {
  expect(shown(await evaluate(task(source)))).toBe(output);
});

test.each([
  ...["id + 1", "-id", "$sum(rows.id)", "$number(text) % 10", "$string(safe + 2)"],
  ...["rows[0].id > rows[1].id", "rows^(id)", "$sort(rows.id)", "{ id: 1 }", "rows{ id: n }"],
  ...["$length(id)", "$substring(id, 0, 3)", "id ~> $uppercase()", "$base64encode(id)"],
])("%s is an error with a position, and no wrong result", async (source) => {
  const { problem } = await evaluate(task(source));
  expect(problem).toContain("past 2^53");
  expect(problem).toMatch(/at position \d+/);
});

test("a form is read; no result, a function and a body that is not data are errors", async () => {
  const form = { "content-type": "application/x-www-form-urlencoded" };
  expect(shown(await evaluate(task("$", "a=1+2", form)))).toBe('{"a":"1 2"}');
  expect(shown(await evaluate(task("$", "a=1")))).toMatch(/neither JSON nor a form/);
  expect(shown(await evaluate(task("nothing")))).toMatch(/no result/);
  expect(shown(await evaluate(task("[function($x) { $x }]")))).toMatch(/holds a function/);
  expect(shown(await evaluate(task("(\n1 / 0)")))).toMatch(/not finite.*line 2, column 3/);
});

test("what a failed transform leaves running is not blamed on the next", async () => {
  const transformer = new Transformer();
  onTestFinished(() => transformer.close());
  const stuck = `($sum([1..50].$); $match('${"a".repeat(60)}!', /^(a+)+$/))`;
  const failed = await transformer.run("a", task(`[$error("first"), ${stuck}]`));
  expect(failed.problem).toContain("first");
  expect(shown(await transformer.run("b", task("$sum([1..500].$)")))).toBe("125250");
});

test("each limit ends only its own transform", async () => {
  const transformer = new Transformer();
  onTestFinished(() => transformer.close());
  const run = async (owner, source) => shown(await transformer.run(owner, task(source)));
  const text = "$f := function($s, $n) { $n = 0 ? $s : $f($s & $s, $n - 1) }; $s := $f('x', 25)";
  const stuck = run("a", `$match('${"a".repeat(60)}!', /^(a+)+$/)`);
  // A loaded machine may reach the time limit first.
  expect(await run("b", `(${text})`)).toMatch(/over 25 MiB|over 2s|timeout after/);
  const hungry = `(${text}; $count([1..100].$uppercase($s & $)))`;
  expect(await run("b", hungry)).toMatch(/over 256 MiB of memory|over 2s|timeout after/);
  expect(await stuck).toBe("It ran for over 2s.");
  expect(await Promise.all([run("a", "1"), run("b", "2")])).toEqual(["1", "2"]);
  transformer.refuseWaiting();
  await expect(run("a", "1")).rejects.toThrow("stopped");
});
