import { parse } from "lossless-json";

/** Only a run of 16 digits or an exponent can make a whole number that a double cannot hold. */
const MAY_BE_LARGE = /\d{16}|\d[eE]\+?\d{2,}[\s,\]}]/;

/** Like `JSON.parse`, but a whole number past 2^53 is given to `large` as it was written. */
export function parseExact(text: string, large: (written: string) => unknown): unknown {
  if (!MAY_BE_LARGE.test(text)) return JSON.parse(text);
  return parse(text, null, {
    parseNumber(written) {
      const value = Number(written);
      return Math.abs(value) > Number.MAX_SAFE_INTEGER ? large(written) : value;
    },
    onDuplicateKey: ({ newValue }) => newValue,
  });
}

const WHOLE = /^-?\d{1,400}$/;

export function toBigInt(written: string): bigint | number {
  return WHOLE.test(written) ? BigInt(written) : Number(written);
}

export function isWholeNumber(text: string): boolean {
  return WHOLE.test(text);
}
