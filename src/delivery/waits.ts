import type { WaitResult } from "../model/records/wait.js";
import type { Destination } from "../model/settings/destination.js";
import type { Clock } from "../runtime/clock.js";
import { Poller } from "../runtime/poller.js";
import type { Catalog } from "../store/catalog/catalog.js";
import type { HandledQuery } from "../store/history/handled.js";
import type { Awaited, Handling } from "../store/queue/awaited.js";
import type { Claimed } from "../store/queue/types.js";
import type { Store } from "../store/store.js";

interface WaitsParts {
  store: Store;
  catalog: Catalog;
  clock: Clock;
  queue: {
    wake(destinationId: number, dueAt: number): void;
    isBreakerOpen(destination: Destination): boolean;
  };
}

/** How soon a result that another node stored is seen. This node's own are seen at once. */
const LOOK_EVERY_MS = 50;
/** For each project, on each node. */
export const MOST_HELD_RESPONSES = 200;
const MOST_WAITS = 1000;

/** Waits until a delivery has been made, on whichever node. */
export class Waits {
  readonly #events = new Poller<Awaited, Handling>({
    look: (awaited) => this.#lookAtEvents(awaited),
    isFinal: (state) => state === "handled" || state === "unhandled",
    everyMs: LOOK_EVERY_MS,
    mostInGroup: MOST_HELD_RESPONSES,
  });
  readonly #objects = new Poller<HandledQuery, WaitResult>({
    look: (queries) => this.parts.store.history.findHandled(queries),
    isFinal: ({ handled }) => handled,
    everyMs: LOOK_EVERY_MS,
    mostInGroup: MOST_WAITS,
  });

  constructor(private readonly parts: WaitsParts) {}

  /** Returns whether the destination handled the new event. It gives up as soon as that cannot happen soon. */
  async forEvent(eventId: string, destination: Destination, timeoutMs: number): Promise<boolean> {
    if (!this.#isSending(destination.id)) return false;
    const question = { eventId, destinationId: destination.id };
    const watched = { question, group: destination.projectId, key: eventId, timeoutMs };
    return (await this.#events.wait(watched)) === "handled";
  }

  /** Waits for any such event of the object, also one that has yet to arrive. */
  async forObject(
    question: HandledQuery,
    timeoutMs: number,
    signal?: AbortSignal,
  ): Promise<WaitResult> {
    // The first look is made apart, so that a store that fails is reported, and a timeout of 0s has a result.
    const startedAt = performance.now();
    const first = (await this.parts.store.history.findHandled([question]))[0] as WaitResult;
    const leftMs = startedAt + timeoutMs - performance.now();
    if (first.handled || leftMs <= 0) return first;
    const watched = { question, group: question.projectId, key: question.objectId, signal };
    return (await this.#objects.wait({ ...watched, timeoutMs: leftMs })) ?? first;
  }

  onRecorded({ eventId, objectId }: Claimed): void {
    this.#events.poke(eventId);
    if (objectId !== null) this.#objects.poke(objectId);
  }

  /** Ends every wait, so that none holds up a stop. */
  async stop(): Promise<void> {
    await Promise.all([this.#events.stop(), this.#objects.stop()]);
  }

  #isSending(destinationId: number): boolean {
    const { catalog, queue } = this.parts;
    const destination = catalog.byId("destination", destinationId);
    return destination?.document.settings.status === "enabled" && !queue.isBreakerOpen(destination);
  }

  async #lookAtEvents(awaited: Awaited[]): Promise<Handling[]> {
    const { store, queue, clock } = this.parts;
    const now = clock.now();
    const states = await store.queue.hurry(awaited, now);
    return awaited.map(({ destinationId }, index) => {
      const state = states[index] as Handling;
      if (state === "hurried") queue.wake(destinationId, now);
      return state === "handled" || this.#isSending(destinationId) ? state : "unhandled";
    });
  }
}
