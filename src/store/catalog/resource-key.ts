import type { ResourceKind } from "../tables.js";

/** Projects themselves belong to no project. */
export const NO_PROJECT = 0;

export interface ResourceKey {
  kind: ResourceKind;
  projectId: number;
  name: string;
}

export function sealContext({ kind, projectId, name }: ResourceKey): string {
  return `${kind}/${projectId}/${name}`;
}
