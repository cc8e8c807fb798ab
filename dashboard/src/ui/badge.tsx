import type { ReactNode } from "react";
import { Icon } from "./icon.js";

export type Tone = "good" | "bad" | "waiting" | "warning" | "paused" | "neutral";

/** Each tone has its own shape, so that colour is never the only sign. */
export function Badge({
  tone,
  title,
  children,
}: {
  tone: Tone;
  title?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <span className={`badge ${tone}`} title={title}>
      <Icon name={tone} />
      {children}
    </span>
  );
}

export function Tag({ title, children }: { title?: string; children: ReactNode }): ReactNode {
  return (
    <span className="tag" title={title}>
      {children}
    </span>
  );
}

export function Notice({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return (
    <div className={`notice ${tone}`} role={tone === "bad" ? "alert" : "status"}>
      <Icon name={tone} />
      <div>{children}</div>
    </div>
  );
}
