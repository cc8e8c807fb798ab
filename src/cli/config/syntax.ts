import {
  type Alias,
  type Document,
  type ErrorCode,
  isAlias,
  isScalar,
  LineCounter,
  type Node,
  parseDocument,
  visit,
  type YAMLError,
} from "yaml";
import { faultAt } from "./text.js";
import { maskReferences } from "./variables.js";

export interface Syntax {
  path: string;
  root: Node | null;
  lineOf(node: Node): number;
  /** The anchored node for an alias, and any other node as it is. */
  resolve(node: unknown): unknown;
}

const ODD_SPACE = "[\\u00a0\\u2000-\\u200b\\u202f\\u205f\\u2060\\u3000\\ufeff]";
const ODD_SPACE_IN_LAYOUT = new RegExp(`^[ \\t-]*(?:["\\w$][-"\\w.]*: *)?${ODD_SPACE}`);
const ODD_SPACE_AT_EDGE = new RegExp(`^${ODD_SPACE}|${ODD_SPACE}$`);
const TYPOGRAPHIC_QUOTE = /[“”„‘’‚«»]/;

const RETYPE_SPACE =
  "this line holds a non-breaking or invisible space. Replace it with an ordinary space.";
const RETYPE_QUOTES = 'this line has typographic quotes. Put straight ones (") round the value.';
const QUOTE_STAR =
  'an unquoted value that starts with * is a YAML alias, and no anchor above matches. Quote it, as in "*" or "*.created".';
const NO_COMMENT = "// and /* start no comment here. Remove it, or use #.";
const QUOTE_TAG = "an unquoted value that starts with ! is a YAML tag. Quote it.";
const CHECK_LAYOUT =
  'this line does not fit those round it. Check its indentation, put a space after the colon of a key, and quote a value that holds ": ".';
const CHECK_PUNCTUATION =
  "this is not valid YAML or JSON. Check the indentation, quotes, commas and brackets here and just above.";

// The parser's own messages can quote the file, so none of them is shown.
const CAUSES: Partial<Record<ErrorCode, string>> = {
  BAD_ALIAS: 'an unquoted value that starts with * or & is a YAML alias or anchor. Quote it: "*".',
  BAD_DQ_ESCAPE: "a backslash in double quotes starts an escape. Double it, or use single quotes.",
  BAD_INDENT: "the indentation is uneven, or a bracket above is not closed. Line up the keys.",
  BAD_SCALAR_START: "this value starts with a character that YAML reserves. Quote it.",
  BLOCK_AS_IMPLICIT_KEY: CHECK_LAYOUT,
  MULTILINE_IMPLICIT_KEY: CHECK_LAYOUT,
  MULTIPLE_DOCS: "a second document starts here. Remove the --- and merge the two.",
  RESOURCE_EXHAUSTION: "the values nest too deeply. Flatten them.",
  TAB_AS_INDENT: "this line is indented with a tab, which YAML forbids. Indent with spaces.",
  TAG_RESOLVE_FAILED: QUOTE_TAG,
};

/** Parses YAML or JSON, and refuses what would parse as something that its author did not mean. */
export function parseConfigText(path: string, text: string): Syntax {
  const lines = text.split("\n");
  const oddlySpaced = lines.findIndex((line) => ODD_SPACE_IN_LAYOUT.test(line));
  if (oddlySpaced >= 0) throw faultAt(path, oddlySpaced + 1, RETYPE_SPACE);

  const lineCounter = new LineCounter();
  const document = parseDocument(maskReferences(text), {
    lineCounter,
    schema: "core",
    merge: true,
    intAsBigInt: true,
    resolveKnownTags: false,
    prettyErrors: false,
    // Duplicates are refused as values are read, where the field and both lines are known.
    uniqueKeys: false,
  });
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  const lineOf = (node: Node): number => lineAt(node.range?.[0] ?? 0);

  const problem =
    document.errors[0] ?? document.warnings.find(({ code }) => code === "TAG_RESOLVE_FAILED");
  if (problem !== undefined) {
    const opening = openingQuote(document, problem);
    const line = lineAt(opening ?? Math.min(problem.pos[0], text.trimEnd().length));
    throw faultAt(path, line, causeOf(problem, lines[line - 1] ?? ""));
  }

  const anchors = new Map<string, Node>();
  const targets = new Map<Alias, Node>();
  visit(document, {
    Node(role, node) {
      if (isAlias(node)) {
        const target = anchors.get(node.source);
        if (target === undefined) throw faultAt(path, lineOf(node), QUOTE_STAR);
        targets.set(node, target);
        return;
      }
      if (node.anchor !== undefined) anchors.set(node.anchor, node);
      if (!isScalar(node) || node.type !== "PLAIN") return;
      const typed = node.source ?? "";
      if (TYPOGRAPHIC_QUOTE.test(typed.charAt(0))) throw faultAt(path, lineOf(node), RETYPE_QUOTES);
      if (role === "key" && /^\/[/*]/.test(typed)) throw faultAt(path, lineOf(node), NO_COMMENT);
      if (ODD_SPACE_AT_EDGE.test(typed)) throw faultAt(path, lineOf(node), RETYPE_SPACE);
    },
  });

  return {
    path,
    root: document.contents,
    lineOf,
    resolve: (node) => (isAlias(node) ? targets.get(node) : node),
  };
}

function causeOf(problem: YAMLError, line: string): string {
  if (/^\s*```/.test(line)) return "this is a Markdown fence. Remove the ``` lines.";
  if (/(^|\s)\/[/*]/.test(line)) return NO_COMMENT;
  if (TYPOGRAPHIC_QUOTE.test(line)) return RETYPE_QUOTES;
  return CAUSES[problem.code] ?? CHECK_PUNCTUATION;
}

/** The parser reports an unclosed quote where it gave up, which can be many lines further on. */
function openingQuote(document: Document, problem: YAMLError): number | undefined {
  if (problem.code !== "MISSING_CHAR") return undefined;
  let opening: number | undefined;
  visit(document, {
    Scalar(_key, { type, range }) {
      if (type?.startsWith("QUOTE") && range?.[1] === problem.pos[0]) opening = range[0];
    },
  });
  return opening;
}
