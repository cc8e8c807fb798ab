import { type ReactNode, useMemo } from "react";
import { size } from "../format.js";
import { layOut } from "../json.js";
import { Copy } from "./copy.js";

/** Text beyond these limits would take so long to draw that the page would freeze. */
const MOST_COLOURED = 200_000;
const MOST_SHOWN = 1_000_000;

function coloured(text: string): ReactNode {
  const tokens = text.length <= MOST_COLOURED ? layOut(text) : undefined;
  if (tokens === undefined) return text.slice(0, MOST_SHOWN);
  return tokens.map(({ kind, text }, index) =>
    kind === "punctuation" ? (
      text
    ) : (
      // biome-ignore lint/suspicious/noArrayIndexKey: a token has no identity but its position
      <span key={index} className={kind}>
        {text}
      </span>
    ),
  );
}

/** Any text, with JSON laid out. Copy takes it as it was given. */
export function Code({ text, what }: { text: string; what: string }): ReactNode {
  const shown = useMemo(() => coloured(text), [text]);
  return (
    <div className="code">
      <Copy text={text} what={what} />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <pre tabIndex={0}>{shown}</pre>
      {text.length > MOST_SHOWN && (
        <small>Only the first {size(MOST_SHOWN)} is shown. Copy takes all of it.</small>
      )}
    </div>
  );
}
