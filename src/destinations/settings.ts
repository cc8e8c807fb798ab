import { z } from "zod";
import { invalid } from "../model/errors.js";
import { dig } from "../model/json/values.js";
import { labelled } from "../model/settings/describe.js";
import type { DestinationSettings } from "../model/settings/destination.js";
import { commonSettings } from "../model/settings/destination.js";
import { fields } from "../model/settings/validation.js";
import type { DestinationKind, SettingsOf } from "./kind.js";
import type { KindName } from "./registry.js";
import { kindFor, kinds } from "./registry.js";
import { checkDeclaration, maskSecrets } from "./secrets.js";

type KindShape = (typeof kinds)[KindName]["settings"];
type KeysOfAny<Union> = Union extends unknown ? keyof Union : never;

/** Each kind's settings, as optional fields. */
type KindFields = {
  [Name in KeysOfAny<KindShape>]: z.ZodOptional<
    z.ZodNullable<Extract<KindShape, Record<Name, z.ZodType>>[Name]>
  >;
};

const owned = Object.entries(kinds).flatMap(([owner, kind]) =>
  Object.entries<z.ZodType>(kind.settings).map(([name, schema]) => ({ name, schema, owner })),
);

const kindFields = Object.fromEntries(
  owned.map(({ name, schema, owner }) => [
    name,
    labelled(schema.nullish(), { onlyWhen: { setting: "kind", isOneOf: [owner] }, required: true }),
  ]),
);

const titles = Object.entries(kinds).map(([name, { title }]) => [name, title]);

/** A destination's whole schema: the common settings, and those of every kind in the registry. */
export const destinationSettings = fields({
  kind: labelled(z.enum(Object.keys(kinds) as KindName[]).default("http"), {
    title: "Kind",
    labels: Object.fromEntries(titles),
  }),
  ...(kindFields as KindFields),
  ...commonSettings.shape,
});

/** Every kind's settings as null, which is how a destination of another kind holds them. */
export const NO_KIND_SETTINGS = Object.fromEntries(owned.map(({ name }) => [name, null]));

/** The part of a destination's settings that belongs to the given kind. */
export function ownSettings<Shape extends z.ZodRawShape>(
  kind: DestinationKind<Shape>,
  settings: object,
): SettingsOf<Shape> {
  const entries = Object.keys(kind.settings).map((name) => [name, dig(settings, name)]);
  return Object.fromEntries(entries);
}

/** Refuses settings that lack what their kind requires, or hold what belongs to another. */
export function checkKindFields(settings: { kind: string }): void {
  const { kind } = settings;
  for (const { name, owner } of owned) {
    const isGiven = (dig(settings, name) ?? null) !== null;
    if (isGiven === (owner === kind)) continue;
    const problem = isGiven
      ? `This belongs to the kind "${owner}", and "kind" is "${kind}".`
      : "This field is required.";
    throw invalid(`${name}: ${problem}`, name);
  }
}

/** Where a destination sends, for attempts and for people. It never holds a secret. */
export function addressOf(settings: DestinationSettings): string | null {
  const kind = kindFor(settings.kind);
  return kind.address(maskSecrets(kind, ownSettings(kind, settings)));
}

// A mistake in a kind's declaration throws here, at the start, before a response can leak a secret.
for (const kind of Object.values(kinds)) checkDeclaration(kind);
const names = ["kind", ...Object.keys(commonSettings.shape), ...owned.map(({ name }) => name)];
const taken = names.find((name, index) => names.indexOf(name) < index);
if (taken) throw new Error(`The setting "${taken}" is declared twice. Put it in its kind's block.`);
