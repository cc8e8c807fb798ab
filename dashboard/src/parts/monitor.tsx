import type { ReactNode } from "react";
import type { Monitor, ProbeRecord } from "../api/types.js";
import { outcome } from "../format.js";
import { Badge } from "../ui/badge.js";

export function MonitorBadge({ of: { status, health } }: { of: Monitor }): ReactNode {
  if (status === "paused") return <Badge tone="paused">Paused</Badge>;
  if (health === "unknown") return <Badge tone="waiting">Checking</Badge>;
  return health === "up" ? <Badge tone="good">Up</Badge> : <Badge tone="bad">Down</Badge>;
}

export function responseOf({ error, responseStatus }: ProbeRecord): string {
  if (error === null) return `${responseStatus}, as expected`;
  if (error === "unexpected_status") return `${responseStatus}, unexpected`;
  return outcome({ error, responseStatus });
}
