/** A failure whose message is written for the user: it names the cause and the fix. */
export class HookledgerError extends Error {
  override readonly name = "HookledgerError";

  constructor(
    /** The HTTP status to respond with. */
    readonly status: number,
    readonly code: string,
    message: string,
    /** The dotted path of the field at fault. */
    readonly param?: string,
  ) {
    super(message);
  }
}

export function invalid(message: string, param?: string): HookledgerError {
  return new HookledgerError(400, "invalid_request", message, param);
}

export function notFound(message: string): HookledgerError {
  return new HookledgerError(404, "not_found", message);
}

export function conflict(code: string, message: string, param?: string): HookledgerError {
  return new HookledgerError(409, code, message, param);
}

export function erased(eventId: string): HookledgerError {
  return new HookledgerError(410, "erased", `The body of ${eventId} was erased on request.`);
}

/** `what` names a stored value that fails its check, such as "body of ev_…". */
export function damaged(what: string): HookledgerError {
  const message = `The ${what} is damaged: it is not what was stored. Check the disk, and who can write to the store.`;
  return conflict("damaged", message);
}

/** Why an event has no body to read. */
export function noBody(event: { id: string; erased: boolean | number }): HookledgerError {
  return event.erased ? erased(event.id) : damaged(`body of ${event.id}`);
}

/** The store did not confirm the work. A write may or may not have committed. */
export function storeUnavailable(cause: string): HookledgerError {
  return new HookledgerError(503, "store_unavailable", `The store is unavailable: ${cause}`);
}

export function cannotStart(message: string): HookledgerError {
  return new HookledgerError(500, "cannot_start", message);
}

/** Such as "ECONNREFUSED". Empty if it has none. */
export function errorCode(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof Error && "code" in error && error.code === code;
}

export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && error.message === "") return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

export function concurrentEdit(): HookledgerError {
  return conflict("concurrent_edit", "The configuration changed meanwhile. Try again.");
}

const DAMAGE = "damaged page";

/** An operation met a damaged page of a SQLite file. Others that do not touch that page still work. */
export function storeDamaged(cause: string): HookledgerError {
  const { status, code, message } = storeUnavailable(`${cause}. Run "hookledger store check".`);
  return new HookledgerError(status, code, message, DAMAGE);
}

export function isStoreDamage(error: unknown): boolean {
  return error instanceof HookledgerError && error.param === DAMAGE;
}
