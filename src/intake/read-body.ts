import type { Readable } from "node:stream";
import { Refusal } from "../model/refusal.js";
import type { BodyBudget } from "./body-budget.js";

const UPLOAD_TIMEOUT_MS = 30_000;

/** Chunks are joined in runs, since a body sent a byte at a time would cost far more than its size. */
const MOST_LOOSE_CHUNKS = 256;

export interface Upload {
  stream: Readable;
  /** From Content-Length; zero if there is none. */
  declaredSize: number;
  maxSize: number;
}

function tooLarge({ declaredSize, maxSize }: Upload): Refusal {
  const size = declaredSize > maxSize ? `${declaredSize} bytes, which is ` : "";
  return new Refusal(
    "body_too_large",
    `The body is ${size}over this source's limit of ${maxSize} bytes. Raise "maxBody" if the sender is genuine.`,
  );
}

const OVERLOADED = new Refusal(
  "overloaded",
  "Too many request bodies were already in memory. The sender was asked to try again.",
);

const TOO_SLOW = new Refusal(
  "upload_timeout",
  `The body did not arrive whole: the sender hung up, or took more than ${UPLOAD_TIMEOUT_MS / 1000} s.`,
);

/** The caller gives the body's length back to the budget when it is done with it. */
export function readBody(upload: Upload, budget: BodyBudget): Promise<Buffer | Refusal> {
  const { stream, declaredSize, maxSize } = upload;
  if (declaredSize > maxSize) return Promise.resolve(tooLarge(upload));
  return new Promise((resolve) => {
    const runs: Buffer[] = [];
    let loose: Buffer[] = [];
    let size = 0;
    const timer = setTimeout(cutShort, UPLOAD_TIMEOUT_MS);

    function finish(result: Buffer | Refusal): void {
      clearTimeout(timer);
      stream.off("data", take).off("end", end).off("close", cutShort);
      budget.arrived(drop);
      if (result instanceof Refusal) budget.give(size);
      resolve(result);
    }
    function take(chunk: Buffer): void {
      const grown = size + chunk.length;
      if (grown > maxSize) finish(tooLarge(upload));
      else if (!budget.take(chunk.length, Math.max(grown, declaredSize), drop)) drop();
      else {
        size = grown;
        if (loose.push(chunk) < MOST_LOOSE_CHUNKS) return;
        runs.push(Buffer.concat(loose));
        loose = [];
      }
    }
    function end(): void {
      const [only] = loose;
      finish(only?.length === size ? only : Buffer.concat([...runs, ...loose], size));
    }
    function drop(): void {
      finish(OVERLOADED);
    }
    function cutShort(): void {
      finish(TOO_SLOW);
    }
    stream.on("data", take).on("end", end).on("close", cutShort);
  });
}
