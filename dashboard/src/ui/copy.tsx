import { type ReactNode, useEffect, useState } from "react";
import { IconButton } from "./buttons.js";

async function copy(text: string, near: Element): Promise<void> {
  if (isSecureContext) return navigator.clipboard.writeText(text);
  // Plain HTTP on a private network has no clipboard API.
  const area = document.createElement("textarea");
  area.value = text;
  near.after(area);
  area.select();
  const isCopied = document.execCommand("copy");
  area.remove();
  if (!isCopied) throw new Error("The browser refused.");
}

export function Copy({ text, what }: { text: string; what: string }): ReactNode {
  const [state, setState] = useState<"copy" | "good" | "bad">("copy");
  useEffect(() => {
    if (state === "copy") return;
    const timer = setTimeout(() => setState("copy"), 1500);
    return () => clearTimeout(timer);
  }, [state]);
  const label = { copy: `Copy ${what}`, good: "Copied", bad: "Could not copy" }[state];
  return (
    <IconButton
      icon={state}
      label={label}
      onClick={({ currentTarget }) =>
        copy(text, currentTarget).then(
          () => setState("good"),
          () => setState("bad"),
        )
      }
    />
  );
}

export function Id({ id, href }: { id: string; href?: string }): ReactNode {
  return (
    <span className="id">
      <code title={id}>{href ? <a href={href}>{id}</a> : id}</code>
      <Copy text={id} what={id} />
    </span>
  );
}

/** A value that is there to be taken elsewhere, such as a URL or a new secret. */
export function Copyable({ text, what }: { text: string; what: string }): ReactNode {
  return (
    <div className="copyable">
      <code>{text}</code>
      <Copy text={text} what={what} />
    </div>
  );
}
