import { type ReactNode, useEffect, useRef, useState } from "react";
import { path } from "../api/client.js";
import { go } from "../router.js";
import { Icon } from "../ui/icon.js";

function open(id: string): void {
  if (id.startsWith("dlv_")) go(path`/deliveries/${id}`);
  else if (/^evt?_/.test(id)) go(path`/events/${id}`, { about: id });
  else go(path`/timeline/${id}`);
}

export function Search(): ReactNode {
  const [text, setText] = useState("");
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    function focusOnSlash(event: KeyboardEvent): void {
      const isTyping =
        event.target instanceof Element && event.target.matches("input, textarea, select");
      if (event.key !== "/" || isTyping || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      input.current?.focus();
    }
    addEventListener("keydown", focusOnSlash);
    return () => removeEventListener("keydown", focusOnSlash);
  }, []);

  return (
    <search className="search">
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (text.trim() !== "") open(text.trim());
          setText("");
        }}
      >
        <Icon name="search" />
        <input
          ref={input}
          type="search"
          aria-label="Search by id"
          placeholder="Find an event, object, customer or delivery id"
          spellCheck={false}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <kbd>/</kbd>
      </form>
    </search>
  );
}
