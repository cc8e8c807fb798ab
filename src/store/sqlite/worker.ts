/** A thread that owns one SQLite connection, so that no query or disk sync stalls the event loop. */

import {
  type MessagePort,
  parentPort,
  receiveMessageOnPort,
  workerData,
} from "node:worker_threads";
import { Vault } from "../bodies/vault.js";
import { Keyring } from "../catalog/keyring.js";
import { OPERATIONS, runOperation } from "../operations.js";
import { type Connection, openReader, openWriter } from "./connection.js";
import { FoundDamage } from "./damage.js";
import { sqliteTx } from "./engine.js";
import { OPENED, type Reply, type Request, toFault, type WorkerSetup } from "./protocol.js";

const { file, role, keyring }: WorkerSetup = workerData;

function serve(port: MessagePort, connection: Connection): void {
  const { database, prepare } = connection;
  const tx = sqliteTx(connection, new Vault(keyring && new Keyring(keyring.keys, keyring.origin)));

  /** The requests share one transaction, and so one disk sync. If one fails, each runs alone. */
  async function transact(requests: Request[]): Promise<Reply[]> {
    const replies: Reply[] = [];
    try {
      prepare(role === "writer" ? "begin immediate" : "begin").run();
      for (const { id, name, args } of requests) {
        replies.push({ id, value: await runOperation(tx, name, args) });
      }
      prepare("commit").run();
      return replies;
    } catch (error) {
      const begun = database.inTransaction;
      if (begun) prepare("rollback").run();
      if (error instanceof FoundDamage) return transact(requests);
      if (!begun || requests.length === 1) {
        return requests.map(({ id }) => ({ id, fault: toFault(error) }));
      }
      const alone: Reply[] = [];
      for (const request of requests) alone.push(...(await transact([request])));
      return alone;
    }
  }

  function runAlone({ id, name, args }: Request): Promise<Reply> {
    return runOperation(tx, name, args).then(
      (value) => ({ id, value }),
      (error) => ({ id, fault: toFault(error) }),
    );
  }

  function waitingMessages(): (Request | "close")[] {
    const messages: (Request | "close")[] = [];
    for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) {
      messages.push(next.message);
    }
    return messages;
  }

  let lastBatch = Promise.resolve();
  port.on("message", (first: Request | "close") => {
    const messages = role === "writer" ? [first, ...waitingMessages()] : [first];
    lastBatch = lastBatch.then(async () => {
      const requests = messages.filter((message) => message !== "close");
      const shared = requests.filter(({ name }) => !OPERATIONS.get(name)?.outsideTransaction);
      if (shared.length > 0) port.postMessage(await transact(shared));
      for (const request of requests.filter((one) => !shared.includes(one)))
        port.postMessage([await runAlone(request)]);
      if (requests.length === messages.length) return;
      connection.close();
      port.close();
    });
  });
}

if (parentPort !== null) {
  try {
    serve(parentPort, role === "writer" ? openWriter(file) : openReader(file));
    const pools = new Map([...OPERATIONS].map(([name, { pool }]) => [name, pool]));
    parentPort.postMessage([{ id: OPENED, value: pools }]);
  } catch (error) {
    parentPort.postMessage([{ id: OPENED, fault: toFault(error) }]);
  }
}
