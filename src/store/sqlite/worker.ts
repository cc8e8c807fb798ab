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
import { type Connection, openReader, openWriter, type Writer } from "./connection.js";
import { sqliteTx } from "./engine.js";
import {
  OPENED,
  READ_ROOM,
  type Reply,
  type Request,
  toFault,
  type WorkerSetup,
} from "./protocol.js";
import { Room } from "./room.js";
import { Transactions } from "./transactions.js";

const { file, role, keyring }: WorkerSetup = workerData;

function serve(port: MessagePort, connection: Connection | Writer): void {
  const tx = sqliteTx(connection, new Vault(keyring && new Keyring(keyring.keys, keyring.origin)));
  const room = "reserve" in connection ? new Room(file, connection) : undefined;
  const transactions = new Transactions(connection, tx, room);

  async function runAlone({ id, name, args }: Request): Promise<Reply> {
    try {
      return { id, value: name === READ_ROOM ? room?.read() : await runOperation(tx, name, args) };
    } catch (error) {
      return { id, fault: toFault(error) };
    }
  }

  function tendReserve(): void {
    try {
      room?.tend();
    } catch {
      // The store cannot be measured. The next request meets the same fault, and reports it.
    }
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
      const shared = requests.filter(
        ({ name }) => name !== READ_ROOM && !OPERATIONS.get(name)?.outsideTransaction,
      );
      if (shared.length > 0) port.postMessage(await transactions.run(shared));
      for (const request of requests.filter((one) => !shared.includes(one)))
        port.postMessage([await runAlone(request)]);
      if (requests.length === messages.length) return tendReserve();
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
