import { type ReactNode, useEffect, useState } from "react";
import { Notice, type Tone } from "./badge.js";

interface Toast {
  tone: Tone;
  text: string;
}

let show: ((toast: Toast) => void) | undefined;

export function toast(tone: Tone, text: string): void {
  show?.({ tone, text });
}

export function Toasts(): ReactNode {
  const [shown, setShown] = useState<Toast>();
  useEffect(() => {
    show = setShown;
    const timer = setTimeout(() => setShown(undefined), shown?.tone === "bad" ? 12_000 : 4000);
    return () => clearTimeout(timer);
  }, [shown]);
  return (
    <div className="toasts" aria-live="polite">
      {shown && <Notice tone={shown.tone}>{shown.text}</Notice>}
    </div>
  );
}
