import { z } from "zod";
import type { Resource } from "./resource.js";

export const DEFAULT_PROJECT = "default";

export type Project = Resource<{ description: string }>;

export const scope = z.enum(["read", "write", "admin"]);
export type Scope = z.infer<typeof scope>;

export function allows(held: Scope, needed: Scope): boolean {
  return scope.options.indexOf(held) >= scope.options.indexOf(needed);
}

/** The resource's name is the key's public id. The key itself is kept only as a hash. */
export type ApiKey = Resource<{ label: string; scope: Scope; hash: string; last4: string }>;

/** Who is asking. */
export interface Caller {
  project: Project;
  scope: Scope;
  /** A key's id, or what stands for one in the audit list. */
  actor: string;
}
