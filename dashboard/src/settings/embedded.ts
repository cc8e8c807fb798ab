import type { ProviderDescription, ProviderName, Setting } from "../api/types.js";

export type SchemaName = "source" | "destination" | "monitor" | "channel";

/** `scripts/bundle-dashboard.js` makes this from the gateway's own schemas and registries. */
declare const EMBEDDED: {
  schemas: Record<SchemaName, Setting>;
  providers: Record<ProviderName, ProviderDescription>;
};

export const { schemas: SCHEMAS, providers: PROVIDERS } = EMBEDDED;

/** The label of each choice of the setting at a dotted path. */
export function labelsOf(schema: SchemaName, path: string): Record<string, string> {
  let setting: Setting | undefined = SCHEMAS[schema];
  for (const name of path.split(".")) setting = setting?.fields?.[name];
  return setting?.meta.labels ?? {};
}
