import type { ReactNode } from "react";
import { api, path } from "../api/client.js";
import { Action } from "../ui/buttons.js";

interface SwitchProps {
  collection: string;
  of: { name: string; status: "enabled" | "paused" };
  small?: boolean;
}

/** Pauses or resumes a monitor or an alert channel. */
export function Switch({ collection, of: { name, status }, small }: SwitchProps): ReactNode {
  const next = status === "paused" ? "enabled" : "paused";
  return (
    <Action
      needs="admin"
      small={small}
      run={() => api("PATCH", collection + path`/${name}`, { status: next })}
    >
      {status === "paused" ? "Resume" : "Pause"}
    </Action>
  );
}
