import { z } from "zod";
import { newId, randomToken } from "../../model/ids.js";
import { sha256 } from "../../model/secrets.js";
import {
  type ApiKey,
  type Caller,
  DEFAULT_PROJECT,
  type Project,
  type Scope,
  scope,
} from "../../model/settings/access.js";
import { timestamp } from "../../model/units.js";
import type { Catalog } from "../../store/catalog/catalog.js";
import { NO_PROJECT } from "../../store/catalog/resource-key.js";
import type { AdminContext } from "../context.js";

export const keyView = z.object({
  id: z.string(),
  name: z.string(),
  project: z.string(),
  scope,
  last4: z.string(),
  createdAt: z.string(),
  key: z.string().optional().describe("Only in the response that creates it"),
});
type KeyView = z.infer<typeof keyView>;

export function showKey(project: Project, { name, createdAt, document }: ApiKey): KeyView {
  const { label, scope, last4 } = document;
  return {
    id: name,
    name: label,
    project: project.name,
    scope,
    last4,
    createdAt: timestamp(createdAt),
  };
}

export async function createKey(
  { catalog }: AdminContext,
  caller: Caller,
  { project, name, scope }: { project: Project; name: string; scope: Scope },
): Promise<KeyView & { key: string }> {
  const id = newId("key");
  const key = `sk_hl_${randomToken()}`;
  await catalog.edit((draft) => {
    const document = { label: name, scope, hash: sha256(key), last4: key.slice(-4) };
    draft.write({ kind: "key", projectId: project.id, name: id }, document);
    draft.record({ ...caller, project }, "key.create", id, scope);
  });
  return { ...showKey(project, catalog.get("key", project.id, id)), key };
}

export function revokeKey(
  { catalog }: AdminContext,
  caller: Caller,
  project: Project,
  id: string,
): Promise<void> {
  return catalog.edit((draft) => {
    catalog.get("key", project.id, id);
    draft.write({ kind: "key", projectId: project.id, name: id }, null);
    draft.record({ ...caller, project }, "key.revoke", id);
  });
}

/**
 * Looks up a key by its hash. A key is 190 random bits, so a fast hash is safe: it cannot be
 * brute-forced.
 */
export class Authenticator {
  #keys: Map<string, ApiKey> | undefined;
  readonly #givenHash: string | undefined;

  /** `givenKey` is an admin key of the default project, which is accepted but never stored. */
  constructor(
    private readonly catalog: Catalog,
    givenKey: string | undefined,
  ) {
    this.#givenHash = givenKey === undefined ? undefined : sha256(givenKey);
    catalog.onChange(() => {
      this.#keys = undefined;
    });
  }

  identify(key: string): Caller | undefined {
    return this.identifyHash(sha256(key));
  }

  identifyHash(hash: string): Caller | undefined {
    const { catalog } = this;
    if (hash === this.#givenHash) {
      const project = catalog.get("project", NO_PROJECT, DEFAULT_PROJECT);
      return { project, scope: "admin", actor: "HOOKLEDGER_API_KEY" };
    }
    this.#keys ??= new Map(catalog.all("key").map((key) => [key.document.hash, key]));
    const key = this.#keys.get(hash);
    const project = key && catalog.byId("project", key.projectId);
    return project && { project, scope: key.document.scope, actor: key.name };
  }
}
