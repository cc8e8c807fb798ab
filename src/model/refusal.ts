export const REJECTION_STATUS = {
  missing_signature: 400,
  malformed_signature: 400,
  signature_mismatch: 400,
  timestamp_out_of_range: 400,
  invalid_payload: 400,
  too_deep: 400,
  invalid_token: 401,
  address_not_allowed: 403,
  unknown_source: 404,
  method_not_allowed: 405,
  upload_timeout: 408,
  body_too_large: 413,
  overloaded: 503,
  delivery_loop: 508,
} as const;

export type RejectionCode = keyof typeof REJECTION_STATUS;

/** Why a request is refused. The caller learns the code, and never the diagnosis. */
export class Refusal {
  constructor(
    readonly code: RejectionCode,
    /**
     * A function if it is costly to work out, so that it runs only for a rejection that is stored.
     */
    readonly diagnosis: string | (() => string),
  ) {}
}
