/** The store in memory: settings, leases, slots and a queue for each destination. Each call is atomic. */
import { LEASE_MS } from "../../src/cluster/lease.js";
import { termsOf } from "../../src/delivery/terms.js";
import { destinationSettings } from "../../src/destinations/settings.js";
import type { Destination, DestinationSettings } from "../../src/model/settings/destination.js";
import type { Renewal, SyncRequest } from "../../src/store/cluster/leases.js";
import { grant, type SlotRequest, type Slots } from "../../src/store/cluster/slots.js";
import type { Survey } from "../../src/store/queue/survey.js";
import type { Fence } from "../../src/store/queue/types.js";
import type { DestinationPlan, History, Settings } from "./history.js";
import type { Ledger, Revision } from "./ledger.js";
import { ModelQueue } from "./model-queue.js";
import type { Timeline } from "./timeline.js";

type Allocation = Parameters<typeof grant>[2][number];

/** Never changed in place, so a node keeps the one that it last read. */
export interface Catalog {
  revision: number;
  destinations: Map<number, Destination>;
}

const DEFAULTS: DestinationSettings = {
  ...destinationSettings.parse({ url: "http://localhost/", sources: ["stripe"] }),
  secret: "unused",
};

function newDestination({ id, projectId, settings }: DestinationPlan): Destination {
  const document = {
    settings: { ...DEFAULTS, ...settings },
    retired: [],
    fileFields: [],
    statusSince: 0,
    disabledReason: null,
  };
  return { id, projectId, name: `d${id}`, revision: 0, createdAt: 0, updatedAt: 0, document };
}

export class ModelStore {
  catalog: Catalog = { revision: 0, destinations: new Map() };
  readonly queues = new Map<number, ModelQueue>();
  readonly leaseMs: number;
  readonly #nodes = new Map<number, { expiresAt: number; syncsAsked: number; syncsDone: number }>();
  /** In order of seniority. */
  #allocations: Allocation[] = [];
  #lastId = 0;

  constructor(
    history: History,
    private readonly timeline: Timeline,
    private readonly ledger: Ledger,
  ) {
    this.leaseMs = history.isShared ? LEASE_MS : Infinity;
    for (const plan of history.destinations) {
      const destination = newDestination(plan);
      this.catalog.destinations.set(plan.id, destination);
      this.queues.set(plan.id, new ModelQueue(timeline));
      ledger.of(plan.id).revisions.push({ destination, committedAt: 0, answeredAt: 0 });
    }
  }

  queueOf({ destinationId }: { destinationId: number }): ModelQueue {
    return this.queues.get(destinationId) as ModelQueue;
  }

  /** With no `changes`, it deletes the destination. */
  edit(before: Destination, changes: Settings | undefined): Revision {
    const { now } = this.timeline;
    const destinationId = before.id;
    const destinations = new Map(this.catalog.destinations);
    if (changes === undefined) {
      destinations.delete(destinationId);
    } else {
      const settings = { ...before.document.settings, ...changes };
      const isSameStatus = settings.status === before.document.settings.status;
      const statusSince = isSameStatus ? before.document.statusSince : now;
      const document = { ...before.document, settings, statusSince };
      const after = { ...before, revision: before.revision + 1, document };
      destinations.set(destinationId, after);
      if (changes.ordering !== undefined) this.queueOf({ destinationId }).rekey(after);
      if (termsOf(after).epoch !== termsOf(before).epoch) this.queueOf({ destinationId }).endRun();
    }
    this.catalog = { revision: this.catalog.revision + 1, destinations };
    const destination = destinations.get(destinationId);
    const revision = { destination, committedAt: now, answeredAt: Infinity };
    this.ledger.of(destinationId).revisions.push(revision);
    return revision;
  }

  survey(): Survey {
    const survey: Survey = { due: [], failing: [] };
    for (const destinationId of this.catalog.destinations.keys()) {
      const queue = this.queueOf({ destinationId });
      const dueAt = queue.dueAt();
      if (dueAt < Infinity) survey.due.push({ destinationId, dueAt });
      if (queue.run === undefined) continue;
      const { since, failed, pattern } = queue.run;
      const newestAt = queue.newestAt();
      survey.failing.push({ destinationId, since, deliveries: failed.length, pattern, newestAt });
    }
    return survey;
  }

  listHeld(owner: number, state?: "cancelled"): Fence[] {
    const held: Fence[] = [];
    for (const queue of this.queues.values()) held.push(...queue.listHeld(owner, state));
    return held;
  }

  allocateSlots(nodeId: number, requests: SlotRequest[]): Slots[] {
    if (!this.#nodes.has(nodeId)) return requests.map(() => ({ slots: 0, leads: false }));
    this.#allocations = this.#allocations.filter(({ node_id, destination_id }) => {
      return node_id !== nodeId || requests.some((one) => one.destinationId === destination_id);
    });
    return requests.map((request) => {
      const { projectId: project_id, destinationId: destination_id } = request;
      const rivals = this.#allocations.filter((one) => one.destination_id === destination_id);
      const { held, slots, leads, reserved } = grant(nodeId, request, rivals);
      if (held !== undefined) {
        held.slots = reserved;
      } else {
        const id = ++this.#lastId;
        this.#allocations.push({
          id,
          project_id,
          destination_id,
          node_id: nodeId,
          slots: reserved,
        });
      }
      return { slots, leads };
    });
  }

  joinNode(): number {
    const expiresAt = this.timeline.now + this.leaseMs;
    this.#nodes.set(++this.#lastId, { expiresAt, syncsAsked: 0, syncsDone: 0 });
    return this.#lastId;
  }

  renewNode(id: number, syncsDone: number): Renewal | null {
    const node = this.#nodes.get(id);
    if (node === undefined) return null;
    node.expiresAt = this.timeline.now + this.leaseMs;
    node.syncsDone = syncsDone;
    return { syncsAsked: node.syncsAsked, recalled: this.listHeld(id, "cancelled") };
  }

  removeNodes(which: "expired" | "all" | number): void {
    const { now } = this.timeline;
    for (const [id, { expiresAt }] of this.#nodes) {
      const isChosen = which === "expired" ? expiresAt < now : which === "all" || which === id;
      if (!isChosen) continue;
      this.#nodes.delete(id);
      this.ledger.writeOff(id, now);
    }
    this.#allocations = this.#allocations.filter(({ node_id }) => this.#nodes.has(node_id));
    for (const queue of this.queues.values()) queue.releaseOrphans(this.#nodes);
  }

  requestSyncs(change: "settings" | "discard"): SyncRequest[] {
    return [...this.#nodes]
      .filter(([id]) => change === "settings" || this.listHeld(id, "cancelled").length > 0)
      .map(([nodeId, node]) => ({ nodeId, syncs: ++node.syncsAsked }));
  }

  haveSynced(requests: SyncRequest[]): boolean {
    return requests.every(({ nodeId, syncs }) => {
      const node = this.#nodes.get(nodeId);
      return node === undefined || node.expiresAt < this.timeline.now || node.syncsDone >= syncs;
    });
  }
}
