/** Mirrors `flights.ts`, `executor.ts` and `claims.ts` of `delivery/`. */
import { arrivedBy } from "../../src/delivery/scheduler/rate-window.js";
import { maySend } from "../../src/delivery/scheduler/scheduler.js";
import type { Flight, Outcome } from "../../src/delivery/scheduler/types.js";
import { termsOf } from "../../src/delivery/terms.js";
import { judge, tryAgain } from "../../src/delivery/verdict.js";
import {
  type AttemptResult,
  failedAttempt,
  reachedHandler,
} from "../../src/model/records/attempt.js";
import { MOST_INTERRUPTIONS } from "../../src/model/rules/interruptions.js";
import type { Destination } from "../../src/model/settings/destination.js";
import { type Fence, fenceName, type Release } from "../../src/store/queue/types.js";
import type { Delivery } from "./ledger.js";
import { handlerOf, send } from "./model-handler.js";
import type { ModelNode } from "./model-node.js";
import type { Result } from "./model-queue.js";
import type { Task } from "./timeline.js";
import type { World } from "./world.js";

const SETTLE_AGAIN_MS = 500;
const GATHER_MS = 15;

interface Ending {
  result: Result;
  outcome: Outcome;
}

/** The result of an attempt that has nothing to send. */
function refusal(
  { document }: Destination,
  flight: Flight,
  { event }: Delivery,
): AttemptResult | undefined {
  if (document.settings.status === "disabled") return failedAttempt("destination_disabled", "");
  if (flight.delivery.interruptions >= MOST_INTERRUPTIONS) return failedAttempt("interrupted", "");
  return event.nature === "untransformable" ? failedAttempt("transform", "") : undefined;
}

export class ModelFlights {
  isClosing = false;
  readonly #held = new Set<string>();
  #unaccounted = new Set<string>();
  /** Each closes one request's connection. */
  readonly #open = new Set<() => void>();
  /** An attempt that sees this change is one whose signal has aborted. */
  #aborts = 0;

  constructor(
    private readonly world: World,
    private readonly node: ModelNode,
  ) {}

  hold(fence: Fence): void {
    this.#held.add(fenceName(fence));
  }

  abort(): void {
    this.#aborts++;
    for (const close of this.#open) close();
  }

  *release(release: Release): Task {
    this.#held.delete(fenceName(release));
    yield* this.node.connection.call((store) => store.queueOf(release).release(release));
  }

  *sweep(): Task {
    const { connection, lease, process } = this.node;
    const { owner } = lease;
    if (owner === undefined) return;
    const stored = yield* connection.call((store) => store.listHeld(owner));
    if (stored === undefined) return;
    const unknown = stored.reply.filter((fence) => !this.#held.has(fenceName(fence)));
    const lost = unknown.filter((fence) => this.#unaccounted.has(fenceName(fence)));
    this.#unaccounted = new Set(unknown.map(fenceName));
    for (const fence of lost) process.spawn(this.release(fence));
  }

  *fly(destination: Destination, flight: Flight): Task {
    const { node } = this;
    const destinationId = destination.id;
    const ending = yield* this.#attempt(destination, flight);
    const dueAt = ending === null ? this.world.timeline.now : ending.result.dueAt;
    node.feed({ type: "ended", destinationId, flight, outcome: ending?.outcome ?? "withdrawn" });
    if (ending === null) yield* this.release(flight.delivery);
    else yield* this.#settle(flight, ending.result);
    node.feed({ type: "recorded", destinationId, flight, dueAt });
  }

  /** Returns null if it was withdrawn. */
  *#attempt(destination: Destination, flight: Flight): Task<Ending | null> {
    const { world, node } = this;
    const { timeline, random, ledger } = world;
    const claimed = flight.delivery;
    const aborts = this.#aborts;
    if (flight.isAlone) {
      const mark = yield* node.connection.call((store) =>
        store.queueOf(claimed).markStarted(claimed),
      );
      if (!mark?.reply) return null;
    }
    yield random.between(0, handlerOf(world, destination.id).prepareMs);
    if (!maySend(node.state, flight, node.lease.owner)) return null;
    const startedAt = timeline.now;
    const delivery = ledger.deliveries[claimed.seq] as Delivery;
    const result =
      refusal(destination, flight, delivery) ?? (yield* this.#send(destination, flight, delivery));
    const endedAt = timeline.now;
    const { error } = result;
    const isAborted = error !== null && aborts !== this.#aborts;
    const current = node.catalog.destinations.get(destination.id) ?? destination;
    const verdict = isAborted
      ? tryAgain(claimed, endedAt)
      : judge(current, claimed, result, {
          startedAt,
          endedAt,
          livemode: true,
          retryAfter: undefined,
          random: random.fraction(),
          trial: flight.trial !== undefined,
        });
    const { rate } = termsOf(destination);
    const usage = rate && { at: arrivedBy(startedAt, endedAt), perMs: rate.perMs };
    const failure = reachedHandler(error) && !isAborted ? "failure" : "neutral";
    return { result: { error, usage, ...verdict }, outcome: error === null ? "success" : failure };
  }

  *#send(destination: Destination, flight: Flight, delivery: Delivery): Task<AttemptResult> {
    const { world, node } = this;
    node.feed({ type: "sent", destinationId: destination.id, flight });
    let response: AttemptResult | undefined;
    yield (wake) => {
      const { owner, interruptions } = flight.delivery;
      const request = { delivery, destination, owner, interruptions };
      const close = send(world, request, {
        onKilled: () => node.crash(world.random.between(50, 500)),
        onEnd: (result) => {
          this.#open.delete(close);
          response = result;
          wake();
        },
      });
      this.#open.add(close);
    };
    return response as AttemptResult;
  }

  *#settle({ delivery, terms }: Flight, result: Result): Task {
    const { connection } = this.node;
    if (result.status === "delivered" && !terms.isOrdered)
      yield this.world.random.between(0, GATHER_MS);
    for (;;) {
      const stored = yield* connection.call((store) =>
        store.queueOf(delivery).settle(delivery, result),
      );
      if (stored !== undefined || this.isClosing) break;
      yield SETTLE_AGAIN_MS;
    }
    this.#held.delete(fenceName(delivery));
  }
}
