import { hasCode, notFound, storeUnavailable } from "../../model/errors.js";
import type { ApiKey, Caller, Project } from "../../model/settings/access.js";
import type { AlertChannel } from "../../model/settings/alert-channel.js";
import type { Destination } from "../../model/settings/destination.js";
import type { Monitor } from "../../model/settings/monitor.js";
import type { Resource } from "../../model/settings/resource.js";
import { didYouMean, quoted } from "../../model/text.js";
import type { Source } from "../../providers/source.js";
import type { StoreClock } from "../../runtime/clock.js";
import { withDeadline } from "../../runtime/deadline.js";
import type { DataKeys } from "../bodies/data-keys.js";
import type { AuditEntry } from "../history/audit.js";
import type { Store } from "../store.js";
import type { ResourceKind } from "../tables.js";
import type { Keyring } from "./keyring.js";
import type { ResourceKey } from "./resource-key.js";
import { NO_PROJECT, sealContext } from "./resource-key.js";
import type { Effects, ResourceRow, ResourceWrite } from "./resources.js";
import { forOldNodes, readDocument, writeDocument } from "./stored-settings.js";

export interface Resources extends Record<ResourceKind, Resource<unknown>> {
  project: Project;
  key: ApiKey;
  source: Source;
  destination: Destination;
  "alert-channel": AlertChannel;
  monitor: Monitor;
  /** Named after its source. */
  listener: Resource<{ secret: string }>;
  "data-keys": Resource<DataKeys>;
}

/** The changes of one edit, which commit together. */
export class Draft {
  readonly writes: ResourceWrite[] = [];
  readonly audit: AuditEntry[] = [];

  constructor(
    private readonly catalog: Catalog,
    private readonly keyring: Keyring,
    readonly now: number,
  ) {}

  /** A null document deletes the resource. */
  write<Kind extends ResourceKind>(
    key: ResourceKey & { kind: Kind },
    document: Resources[Kind]["document"] | null,
    effects: Effects = {},
  ): void {
    const id = this.catalog.find(key.kind, key.projectId, key.name)?.id ?? null;
    const stored =
      document && !this.catalog.isUpgraded ? forOldNodes(key.kind, document) : document;
    const sealed = stored && this.keyring.seal(writeDocument(stored), sealContext(key));
    this.writes.push({ ...key, id, sealed, ...effects });
  }

  /** Whether the resource exists once this edit has committed. */
  has(kind: ResourceKind, projectId: number, name: string): boolean {
    const write = this.writes.findLast(
      (written) =>
        written.kind === kind && written.name === name && written.projectId === projectId,
    );
    if (write !== undefined) return write.sealed !== null;
    return this.catalog.find(kind, projectId, name) !== undefined;
  }

  record({ project, actor }: Caller, action: string, subject: string, detail?: string): void {
    const at = this.now;
    this.audit.push({ project_id: project.id, at, actor, action, subject, detail: detail ?? null });
  }
}

const EDIT_TRIES = 20;
/** Under the five seconds within which a failing store must produce a 503. */
const CONFIRM_DEADLINE_MS = 4000;

/** The configuration, decrypted and in memory, so that no event waits for a look-up. */
export class Catalog {
  /** What the caller of an edit waits for once it has committed, so that the change holds when it is answered. */
  afterEdit: (writes: ResourceWrite[]) => Promise<void> = async () => {};
  #revision = -1;
  #trustedUntil = 0;
  #confirming: { askedAt: number; done: Promise<void> } | undefined;
  #isUpgraded = false;
  readonly #byId = new Map<number, Resource<unknown>>();
  readonly #byName = new Map<string, Map<string, Resource<unknown>>>();
  readonly #listeners: (() => void)[] = [];
  #editing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly store: Store,
    private readonly keyring: Keyring,
    private readonly clock: StoreClock,
  ) {}

  get revision(): number {
    return this.#revision;
  }

  /** False while the store keeps format 1 for older nodes. */
  get isUpgraded(): boolean {
    return this.#isUpgraded;
  }

  find<Kind extends ResourceKind>(
    kind: Kind,
    projectId: number,
    name: string,
  ): Resources[Kind] | undefined {
    return this.#byName.get(`${kind}/${projectId}`)?.get(name) as Resources[Kind] | undefined;
  }

  get<Kind extends ResourceKind>(kind: Kind, projectId: number, name: string): Resources[Kind] {
    const found = this.find(kind, projectId, name);
    if (found !== undefined) return found;
    const advice = didYouMean(name, this.names(kind, projectId));
    throw notFound(`There is no ${kind} ${quoted(name)}.${advice}`);
  }

  byId<Kind extends ResourceKind>(_kind: Kind, id: number): Resources[Kind] | undefined {
    return this.#byId.get(id) as Resources[Kind] | undefined;
  }

  names(kind: ResourceKind, projectId: number): string[] {
    return this.list(kind, projectId).map((resource) => resource.name);
  }

  list<Kind extends ResourceKind>(kind: Kind, projectId: number): Resources[Kind][] {
    return [...(this.#byName.get(`${kind}/${projectId}`)?.values() ?? [])] as Resources[Kind][];
  }

  /** Across all projects. */
  all<Kind extends ResourceKind>(kind: Kind): Resources[Kind][] {
    return this.list("project", NO_PROJECT).flatMap((project) => this.list(kind, project.id));
  }

  onChange(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** Takes in the changes of every node, and sets the clock by the store's. */
  async refresh(): Promise<void> {
    const askedAt = Date.now();
    const { revision, now, isUpgraded, rows } = await this.store.catalog.readResources(
      this.#revision,
    );
    this.clock.observe(now, askedAt, Date.now());
    this.#isUpgraded ||= isUpgraded;
    if (revision <= this.#revision) return;
    // Decrypts them all first, so that a missing key leaves the catalog as it was.
    const changes = rows
      .filter((row) => row.revision > this.#revision)
      .map((row) => ({ row, resource: this.#decrypt(row) }));
    for (const { row, resource } of changes) this.#take(row, resource);
    this.#revision = revision;
    for (const listener of this.#listeners) listener();
  }

  /** For the node's lease: until this time of `performance.now()`, no edit is answered without this node. */
  trustUntil(time: number): void {
    this.#trustedUntil = time;
  }

  get isTrusted(): boolean {
    return !this.store.shared || performance.now() < this.#trustedUntil;
  }

  /** Resolves once the catalog holds every edit that was answered before the call, or rejects. */
  async confirm(): Promise<void> {
    if (this.isTrusted) return;
    const late = (): Error => storeUnavailable("this node cannot confirm its settings.");
    await withDeadline(this.#refreshAfter(performance.now()), CONFIRM_DEADLINE_MS, late);
  }

  /** Many callers share one read, but none counts on a read that began before it asked. */
  async #refreshAfter(time: number): Promise<void> {
    for (;;) {
      this.#confirming ??= {
        askedAt: performance.now(),
        done: this.refresh().finally(() => {
          this.#confirming = undefined;
        }),
      };
      const { askedAt, done } = this.#confirming;
      await done;
      if (askedAt >= time) return;
    }
  }

  /** Runs `work` again, with the newest configuration, if the store says that it used an older one. */
  async retrying<Result>(work: () => Promise<Result>): Promise<Result> {
    for (let tries = 1; ; tries++) {
      try {
        return await work();
      } catch (error) {
        if (!hasCode(error, "concurrent_edit") || tries === EDIT_TRIES) throw error;
        await this.refresh();
      }
    }
  }

  /**
   * Resolves once every node obeys the result, also if it changed nothing: it may repeat an edit whose
   * answer was lost.
   */
  async edit<Result>(change: (draft: Draft) => Result): Promise<Result> {
    let writes: ResourceWrite[] = [];
    const result = await this.editHere((draft) => {
      writes = draft.writes;
      return change(draft);
    });
    await this.afterEdit(writes);
    return result;
  }

  /**
   * `change` sees the newest configuration, and runs again if another node edits it first. This waits for
   * no other node.
   */
  editHere<Result>(change: (draft: Draft) => Result): Promise<Result> {
    const edited = this.#editing.then(() => this.#edit(change));
    this.#editing = edited.catch(() => {});
    return edited;
  }

  async #edit<Result>(change: (draft: Draft) => Result): Promise<Result> {
    await this.refresh();
    return this.retrying(async () => {
      const draft = new Draft(this, this.keyring, this.clock.now());
      const result = change(draft);
      const { now, writes, audit } = draft;
      if (writes.length === 0) return result;
      await this.store.catalog.writeResources({ basedOn: this.#revision, now, writes, audit });
      await this.refresh();
      return result;
    });
  }

  #decrypt(row: ResourceRow): Resource<unknown> | undefined {
    if (row.sealed === null) return undefined;
    const { id, kind, project_id: projectId, name, revision } = row;
    const text = this.keyring.open(row.sealed, sealContext({ kind, projectId, name }));
    const times = { createdAt: row.created_at, updatedAt: row.updated_at };
    return {
      id,
      projectId,
      name,
      revision,
      ...times,
      document: readDocument({ kind, projectId, name }, text),
    };
  }

  #take(row: ResourceRow, resource: Resource<unknown> | undefined): void {
    const shelf = `${row.kind}/${row.project_id}`;
    const named = this.#byName.get(shelf) ?? new Map<string, Resource<unknown>>();
    this.#byName.set(shelf, named);
    if (resource !== undefined) {
      named.set(row.name, resource);
      this.#byId.set(row.id, resource);
    } else if (this.#byId.delete(row.id)) {
      named.delete(row.name);
    }
  }
}
