import type { ReactNode } from "react";
import { Notice } from "../ui/badge.js";

/** What the gateway warns of in a source's or a destination's settings. */
export function Warnings({ of }: { of: { warnings: string[] } }): ReactNode {
  return of.warnings.map((warning) => (
    <Notice key={warning} tone="warning">
      {warning}
    </Notice>
  ));
}
