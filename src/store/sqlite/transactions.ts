import type { Tx } from "../engine.js";
import type { Operation } from "../operation.js";
import { OPERATIONS, runOperation } from "../operations.js";
import type { Connection } from "./connection.js";
import { FoundDamage, isCorruption } from "./damage.js";
import { lowestPriority } from "./priority.js";
import { type Reply, type Request, toFault } from "./protocol.js";
import { isDiskFull } from "./reserve.js";
import { noRoomFor, type Room } from "./room.js";

type Work = Request & { instead?: Operation["run"] | undefined };

/** The numbers of events with which a step is tried, when the usual one fails. */
const SMALLER_STEPS = [32, 4, 1];

/** The transaction did not begin, so no request is to blame, and none would fare better alone. */
class NotBegun extends Error {}

/** Runs a thread's requests in transactions. Only the writer has a `room`. */
export class Transactions {
  constructor(
    private readonly connection: Connection,
    private readonly tx: Tx,
    private readonly room: Room | undefined,
  ) {}

  /** The requests share one transaction, and so one disk sync. If that fails, each runs alone. */
  async run(requests: Request[]): Promise<Reply[]> {
    if (requests.length > 1) {
      try {
        return await this.#transact(requests);
      } catch (error) {
        if (error instanceof NotBegun) return requests.map((request) => failed(request, error));
      }
    }
    const replies: Reply[] = [];
    for (const request of requests) {
      replies.push(...(await this.#alone(request).catch((error) => [failed(request, error)])));
    }
    return replies;
  }

  async #transact(requests: Work[]): Promise<Reply[]> {
    const { connection, tx, room } = this;
    const priority = lowestPriority(requests);
    if (room?.refuses(priority)) throw noRoomFor(priority);
    try {
      connection.prepare(room === undefined ? "begin" : "begin immediate").run();
    } catch (cause) {
      throw new NotBegun("", { cause });
    }
    try {
      const replies: Reply[] = [];
      for (const { id, name, args, instead } of requests) {
        const running = instead?.(tx, ...(args as never[])) ?? runOperation(tx, name, args);
        replies.push({ id, value: await running });
      }
      room?.admit(priority);
      connection.prepare("commit").run();
      return replies;
    } catch (error) {
      // After some errors, a full disk among them, SQLite has rolled back already.
      if (connection.database.inTransaction) connection.prepare("rollback").run();
      room?.forgetTransaction();
      if (error instanceof FoundDamage) return this.#transact(requests);
      throw error;
    }
  }

  /** A full disk or a damaged page makes the step smaller, so that it stops no more events than it must. */
  async #alone(request: Request): Promise<Reply[]> {
    const { room } = this;
    if (room === undefined) return this.#transact([request]);
    const attempt = (work: Work): Promise<Reply[]> =>
      room.provideFor(lowestPriority([work]), () => this.#transact([work]));
    const { withLimit, mayLeaveBytes, despiteDamage = [] } = OPERATIONS.get(request.name) ?? {};
    const smaller = withLimit ? SMALLER_STEPS.map((most) => withLimit(request.args, most)) : [];
    const substitutes = [...despiteDamage];
    for (let work: Work = request; ; ) {
      try {
        return await attempt(work);
      } catch (error) {
        if (!isDiskFull(error) && !isCorruption(error)) throw error;
        const args = smaller.shift();
        if (args !== undefined) work = { ...work, args };
        else if (isCorruption(error) && substitutes.length > 0)
          work = { ...work, instead: substitutes.shift() };
        else if (isDiskFull(error) && mayLeaveBytes)
          return this.#withoutOverwriting(() => attempt(work));
        else throw error;
      }
    }
  }

  /** Overwriting a body logs as many bytes as the body has, and one body can be larger than the reserve. */
  async #withoutOverwriting(attempt: () => Promise<Reply[]>): Promise<Reply[]> {
    const { database } = this.connection;
    database.pragma("secure_delete = fast");
    try {
      return await attempt();
    } finally {
      database.pragma("secure_delete = on");
    }
  }
}

function failed({ id }: Request, error: unknown): Reply {
  return { id, fault: toFault(error instanceof NotBegun ? error.cause : error) };
}
