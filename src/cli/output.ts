import { printable } from "../model/text.js";

/**
 * Each string prints as one line, with line breaks escaped, so that untrusted text cannot forge a
 * line.
 */
export type Lines = string[];

export function print(lines: Lines): void {
  process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(""));
}

/** Advice for the person, kept out of what a pipe reads. */
export function note(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

/** What `printable` writes is a JSON escape too, so the text still parses to the same value. */
export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2).split("\n"));
}

/** One line on a terminal, rewritten at each call. Empty text clears it. */
export function progress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\u001b[K${printable(text)}`);
}

/** The exact bytes for a pipe or a file. For a terminal, control characters are escaped. */
export function bytesFor(stream: { isTTY?: boolean }, bytes: Buffer): Buffer | string {
  if (!stream.isTTY) return bytes;
  const text = bytes.toString().replace(/[^\n\t]+/g, printable);
  return text.endsWith("\n") ? text : `${text}\n`;
}
