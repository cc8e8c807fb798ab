import { bodies } from "./bodies/operations.js";
import { catalog } from "./catalog/operations.js";
import { cluster } from "./cluster/operations.js";
import type { Tx } from "./engine.js";
import { events } from "./events/operations.js";
import { history } from "./history/operations.js";
import { jobs } from "./jobs/operations.js";
import { listeners } from "./listeners/operations.js";
import { migrations } from "./migrations/operations.js";
import { monitoring } from "./monitoring/operations.js";
import type { Operation } from "./operation.js";
import { queue } from "./queue/operations.js";
import { retention } from "./retention/operations.js";
import { stripeApi } from "./stripe-api/operations.js";

/** Every operation of the store, by subject. Each subject is a folder beside this file. */
const SUBJECTS = {
  catalog,
  events,
  bodies,
  queue,
  cluster,
  history,
  jobs,
  retention,
  monitoring,
  listeners,
  stripeApi,
  migrations,
};

type Subjects = typeof SUBJECTS;

type Bound<Declared> =
  Declared extends Operation<infer Run>
    ? Run extends (tx: Tx, ...args: infer Args) => infer Result
      ? (...args: Args) => Result
      : never
    : never;

/** The operations as their callers see them, without the transaction. */
export type Operations = {
  [Subject in keyof Subjects]: {
    [Name in keyof Subjects[Subject]]: Bound<Subjects[Subject][Name]>;
  };
};

/** Such as "jobs.createBulkJob". */
export type OperationName = `${string}.${string}`;

export const OPERATIONS = new Map<OperationName, Operation>(
  Object.entries(SUBJECTS).flatMap(([subject, declared]) =>
    Object.entries(declared).map(([name, operation]) => [`${subject}.${name}`, operation] as const),
  ),
);

export function runOperation(tx: Tx, name: OperationName, args: unknown[]): Promise<unknown> {
  return (OPERATIONS.get(name) as Operation).run(tx, ...(args as never[]));
}
