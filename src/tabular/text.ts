/** Decodes a file as it arrives, however a spreadsheet or a shell saved it. */

/** A file that cannot be read. The message names the cause and the fix. */
export class FileFault extends Error {}

/** A line that is a comment, or the fence of a block that was copied from Markdown. */
export const REMARK: RegExp = /^\s*(#|\/\/|```)/;

const BINARY: [start: number[], what: string][] = [
  [[0x50, 0x4b, 0x03, 0x04], "a workbook or a zip archive. Save the sheet as CSV"],
  [[0xd0, 0xcf, 0x11, 0xe0], "an Excel workbook. Save the sheet as CSV"],
  [[0x1f, 0x8b], "compressed. Unpack it first"],
];

function encodingOf(start: Uint8Array): string {
  const what = BINARY.find(([magic]) => magic.every((byte, index) => start[index] === byte))?.[1];
  if (what !== undefined) throw new FileFault(`The file is ${what}.`);
  // Without a byte-order mark, UTF-16 shows in the zero half of the first, ASCII, character.
  const [first, second] = start;
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

/** Joins the first chunks until they are `least` long, so that the start can be judged whole. */
export async function* withLongStart<Chunk extends { length: number }>(
  chunks: AsyncIterable<Chunk>,
  least: number,
  join: (first: Chunk, second: Chunk) => Chunk,
): AsyncGenerator<Chunk> {
  let start: Chunk | undefined;
  let isStarted = false;
  for await (const chunk of chunks) {
    start = start === undefined ? chunk : join(start, chunk);
    isStarted ||= start.length >= least;
    if (!isStarted) continue;
    yield start;
    start = undefined;
  }
  if (start !== undefined) yield start;
}

/** The text, with every kind of line end as "\n". */
export async function* decode(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let heldBack = "";
  function next(chunk?: Uint8Array): string {
    try {
      const text = heldBack + (decoder?.decode(chunk, { stream: chunk !== undefined }) ?? "");
      // A "\r" at the end may belong to a "\n" in the next chunk.
      heldBack = (chunk && /\r{1,2}$/.exec(text.slice(-2))?.[0]) ?? "";
      return text.slice(0, text.length - heldBack.length).replace(/\r{1,2}\n|\r/g, "\n");
    } catch {
      throw new FileFault(
        'The file is neither UTF-8 nor UTF-16, so its letters cannot be told for sure. Save it as UTF-8; Excel calls that "CSV UTF-8".',
      );
    }
  }
  for await (const chunk of withLongStart(chunks, 4, (a, b) => new Uint8Array([...a, ...b]))) {
    decoder ??= new TextDecoder(encodingOf(chunk), { fatal: true });
    yield next(chunk);
  }
  yield next();
}

export async function* linesOf(texts: AsyncIterable<string>): AsyncGenerator<string> {
  let rest = "";
  for await (const text of texts) {
    const lines = (rest + text).split("\n");
    rest = lines.pop() ?? "";
    yield* lines;
  }
  if (rest !== "") yield rest;
}
