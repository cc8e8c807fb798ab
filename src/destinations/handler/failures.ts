import { parseDuration } from "../../model/units.js";

/** Thrown by a handler, it makes the delivery a dead letter at once. */
export class PermanentFailure extends Error {
  override readonly name = "PermanentFailure";
}

/** Thrown by a handler, it asks for the next try after `delay`, such as "5m". No retry is used up. */
export class RetryLater extends Error {
  override readonly name = "RetryLater";
  readonly delayMs: number;

  constructor(delay: string, message = `The handler asked for a try in ${delay}.`) {
    super(message);
    const delayMs = typeof delay === "string" ? parseDuration(delay) : undefined;
    if (!delayMs) throw new TypeError('RetryLater takes a duration with a unit, such as "30s".');
    this.delayMs = delayMs;
  }
}
