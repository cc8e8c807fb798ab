import { isUtf8 } from "node:buffer";
import { closeSync, openSync, readSync } from "node:fs";
import { type HookledgerError, hasCode, invalid, messageOf } from "../../model/errors.js";
import { printable } from "../../model/text.js";

const MAX_BYTES = 5 * 1024 * 1024;
const LINE_BREAK = /\r{0,2}\n|\r/;
const NOT_TEXT = /(?![\t\u0085])[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/u;

/** `cause` must hold none of the file's values, since any of them may be a secret. */
export function faultAt(path: string, line: number, cause: string, field = ""): HookledgerError {
  const subject = field === "" ? "" : `${field}: `;
  return invalid(printable(`${path}:${line}: ${subject}${cause}`), field || undefined);
}

/** The file's text with `\n` line ends, however an editor saved it. */
export function readConfigText(path: string): string {
  const lines = decode(path, readBytes(path))
    .replace(/^\ufeff+/, "")
    .split(LINE_BREAK);
  const damaged = lines.findIndex((line) => NOT_TEXT.test(line));
  if (damaged >= 0) {
    const cause = "this line holds a character that is not text. Save the file as plain UTF-8.";
    throw faultAt(path, damaged + 1, cause);
  }
  return lines.join("\n");
}

/** Counts what it reads, because a pipe such as /dev/stdin has no size to ask for. */
function readBytes(path: string): Buffer {
  const buffer = Buffer.alloc(MAX_BYTES + 1);
  let length = 0;
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    while (length < buffer.length) {
      const count = readSync(descriptor, buffer, length, buffer.length - length, null);
      if (count === 0) break;
      length += count;
    }
  } catch (error) {
    throw invalid(printable(`${path}: ${whyUnreadable(error)}`));
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  if (length > MAX_BYTES) {
    throw invalid(printable(`${path}: the file is over 5 MiB. Check that it is the config file.`));
  }
  return buffer.subarray(0, length);
}

function whyUnreadable(error: unknown): string {
  if (hasCode(error, "ENOENT") || hasCode(error, "ENOTDIR")) {
    return `there is no such file. Check the path; a relative one starts at ${process.cwd()}.`;
  }
  if (hasCode(error, "EISDIR")) return "this is a folder. Give the path of a YAML or JSON file.";
  if (hasCode(error, "EACCES")) return "permission denied. Let this user read the file.";
  return `the file cannot be read: ${messageOf(error)}`;
}

function decode(path: string, bytes: Buffer): string {
  // Without a byte-order mark, UTF-16 shows in the zero half of the first, ASCII, character.
  const [first, second] = bytes;
  const littleEndian = (first === 0xff && second === 0xfe) || second === 0;
  const bigEndian = (first === 0xfe && second === 0xff) || first === 0;
  if (littleEndian || bigEndian) {
    if (bytes.length % 2 === 1) {
      const cause = "the file starts as UTF-16 but does not end so. Save it as UTF-8.";
      throw faultAt(path, 1, cause);
    }
    return (littleEndian ? bytes : bytes.swap16()).toString("utf16le");
  }
  if (isUtf8(bytes)) return bytes.toString("utf8");

  const lines = bytes.toString("latin1").split(LINE_BREAK);
  const damaged = lines.findIndex((line) => !isUtf8(Buffer.from(line, "latin1")));
  throw faultAt(path, damaged + 1, "this line is not valid UTF-8. Save the file as UTF-8.");
}
