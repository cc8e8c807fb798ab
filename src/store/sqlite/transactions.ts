import type { Tx } from "../engine.js";
import { OPERATIONS, runOperation } from "../operations.js";
import type { Connection } from "./connection.js";
import { FoundDamage } from "./damage.js";
import { lowestPriority } from "./priority.js";
import { type Reply, type Request, toFault } from "./protocol.js";
import { isDiskFull, noRoomForEvents, type Room } from "./room.js";

/** The numbers of events with which a step is tried, when the disk has no room to log the usual one. */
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

  async #transact(requests: Request[]): Promise<Reply[]> {
    const { connection, tx, room } = this;
    const priority = lowestPriority(requests);
    if (priority === "intake" && room?.refusesEvents) throw noRoomForEvents();
    try {
      connection.prepare(room === undefined ? "begin" : "begin immediate").run();
    } catch (cause) {
      throw new NotBegun("", { cause });
    }
    try {
      const replies: Reply[] = [];
      for (const { id, name, args } of requests) {
        replies.push({ id, value: await runOperation(tx, name, args) });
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

  /** Where the disk is full, it draws on the reserve, and then does less of the work. */
  async #alone(request: Request): Promise<Reply[]> {
    const { room } = this;
    if (room === undefined) return this.#transact([request]);
    const attempt = (one: Request): Promise<Reply[]> =>
      room.provideFor(lowestPriority([one]), () => this.#transact([one]));
    const { withLimit, mayLeaveBytes } = OPERATIONS.get(request.name) ?? {};
    const limits = withLimit === undefined ? [] : [...SMALLER_STEPS];
    for (let step = request; ; ) {
      try {
        return await attempt(step);
      } catch (error) {
        if (!isDiskFull(error)) throw error;
        const most = limits.shift();
        if (withLimit && most) step = { ...request, args: withLimit(request.args, most) };
        else if (mayLeaveBytes) return this.#withoutOverwriting(() => attempt(step));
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
