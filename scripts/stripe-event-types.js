// The SDK lists its event types only in its declarations. This reads them into a table.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";

export const OUTPUT = fileURLToPath(
  new URL("../src/providers/stripe/samples/event-types.generated.ts", import.meta.url),
);
const SDK = fileURLToPath(new URL("../node_modules/stripe/esm", import.meta.url));
const RESOURCES = join(SDK, "resources");

/** These names stand for several kinds of object, of which a sample shows one. */
const UNIONS = { CustomerSource: "Card", ExternalAccount: "BankAccount" };

const read = (...path) => readFileSync(join(...path), "utf8");

function interfacesIn(text) {
  const found = text.matchAll(/^export interface (\w+)(?: extends (\w+))? \{$(.*?)^\}/gms);
  return [...found].map(([, name, base, body]) => ({ name, base, body }));
}

function fieldType(body, field) {
  return new RegExp(`^ {4}${field}\\??: (.*);$`, "m").exec(body)?.[1];
}

function literals(text) {
  return [...text.matchAll(/['`]([\w.[\]]+)['`]/g)].map(([, word]) => word);
}

/** A status that is typed as a string has its values in its comment. */
function statusesOf(text, body) {
  const type = fieldType(body, "status");
  if (type === undefined) return [];
  if (type.includes(".Status")) return literals(/^ {4}type Status = (.*);$/m.exec(text)?.[1] ?? "");
  const comment = body
    .slice(0, body.search(/^ {4}status\??:/m))
    .split("/**")
    .at(-1);
  return [...new Set(literals(`${type} ${comment}`))];
}

/** By qualified name, such as `Billing.Meter` or `V2.Core.Account`. */
function readObjects() {
  const objects = new Map();
  for (const file of readdirSync(RESOURCES, { recursive: true })) {
    if (!file.endsWith(".d.ts")) continue;
    const text = read(RESOURCES, file);
    const folders = dirname(file) === "." ? [] : dirname(file).split(sep);
    for (const { name, body } of interfacesIn(text)) {
      const [kind] = literals(fieldType(body, "object") ?? "");
      if (kind === undefined) continue;
      const common = ["id", "created", "livemode", "metadata"];
      const fields = common.filter((field) => fieldType(body, field) !== undefined);
      objects.set([...folders, name].join("."), { kind, fields, statuses: statusesOf(text, body) });
    }
  }
  return objects;
}

function snapshotTypes() {
  const text = read(RESOURCES, "Events.d.ts");
  const found = text.matchAll(/^ {4}type: '(.+?)';$.*?^ {8}object: ([\w.]+);$/gms);
  return [...found].map(([, type, name]) => [type, UNIONS[name] ?? name]);
}

function thinTypes() {
  const all = interfacesIn(read(RESOURCES, "V2/Core/Events.d.ts"));
  return all
    .filter(({ base }) => base === "EventNotificationBase")
    .flatMap(({ body }) => {
      const name = /fetchRelatedObject\(\): Promise<([\w.]+)>/.exec(body)?.[1];
      const qualified = name && (name.startsWith("V1") ? name.slice(2) : `V2.${name}`);
      return literals(fieldType(body, "type") ?? "").map((type) => [type, qualified]);
    });
}

export function generate() {
  const objects = readObjects();
  const used = new Map();
  function row([type, name]) {
    if (name === undefined) return `  "${type}": null,`;
    const object = objects.get(name);
    if (object === undefined) throw new Error(`The SDK declares no ${name}, which ${type} holds.`);
    used.set(object.kind, object);
    return `  "${type}": "${object.kind}",`;
  }
  const snapshots = snapshotTypes().map(row).sort();
  const thin = thinTypes().map(row).sort();
  const kinds = [...used.values()].map(
    ({ kind, ...shape }) => `  "${kind}": ${JSON.stringify(shape)},`,
  );
  const version = /ApiVersion = "(.+?)"/.exec(read(SDK, "apiVersion.d.ts"))[1];
  return `// Generated from the stripe package by \`npm run generate\`. Do not edit.
// biome-ignore-all format: one row to a line

export const API_VERSION = "${version}";

/** From each type to the kind of its object. */
export const SNAPSHOT_TYPES: Record<string, string> = {
${snapshots.join("\n")}
};

/** From each type to the kind of its related object, if it has one. */
export const THIN_TYPES: Record<string, string | null> = {
${thin.join("\n")}
};

/** Which of the common fields each kind has, and the values of its status. */
export const KINDS: Record<string, { fields: string[]; statuses: string[] }> = {
${kinds.sort().join("\n")}
};
`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(OUTPUT, generate());
