import type { AttemptError, AttemptRecord, IncidentRecord } from "./api/types.js";

export const NONE = "–";

export function count(amount: number): string {
  return amount.toLocaleString("en");
}

export function plural(amount: number, one: string, many = `${one}s`): string {
  return `${count(amount)} ${amount === 1 ? one : many}`;
}

/** Rounded down, so that 100% means all. */
export function percent(ratio: number | null | undefined): string {
  return typeof ratio === "number" ? `${Math.floor(ratio * 1000 + 1e-9) / 10}%` : NONE;
}

export function duration(ms: number | null | undefined): string {
  if (typeof ms !== "number") return NONE;
  if (ms < 1000) return `${Math.round(ms)} ms`;
  return ms < 10_000 ? `${Number((ms / 1000).toFixed(1))} s` : span(ms);
}

function span(ms: number): string {
  const seconds = Math.floor(ms / 1000);
  if (seconds < 60) return `${seconds} s`;
  if (seconds < 3600) return `${Math.floor(seconds / 60)} min`;
  if (seconds < 2 * 86_400) return `${Math.floor(seconds / 3600)} h`;
  return `${Math.floor(seconds / 86_400)} days`;
}

export function relative(at: string, now: number): string {
  const ago = now - Date.parse(at);
  if (Math.abs(ago) < 2000) return "just now";
  return ago > 0 ? `${span(ago)} ago` : `in ${span(-ago)}`;
}

export function exact(at: string): string {
  return new Date(at).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "long" });
}

export function size(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  return bytes < 2 ** 20
    ? `${(bytes / 1024).toFixed(1)} KiB`
    : `${(bytes / 2 ** 20).toFixed(1)} MiB`;
}

/** `dead_letters` is "Dead letters". */
export function words(code: string): string {
  return code.charAt(0).toUpperCase() + code.slice(1).replaceAll("_", " ");
}

const CAUSES: Record<AttemptError, string> = {
  dns: "Name not found",
  connect: "No connection",
  tls: "TLS failed",
  timeout: "Timed out",
  redirect: "Redirect",
  client_error: "Client error",
  server_error: "Server error",
  blocked_address: "Address not allowed",
  transform: "Transform failed",
  handler: "Handler threw",
  destination_disabled: "Destination disabled",
  damaged: "Stored body damaged",
  interrupted: "Interrupted",
  unfetchable: "Object not fetched",
};

export function outcome({
  error,
  responseStatus,
}: Pick<AttemptRecord, "error" | "responseStatus">): string {
  return `${responseStatus ?? ""} ${error === null ? "OK" : CAUSES[error]}`.trim();
}

export const INCIDENT_KINDS: Record<IncidentRecord["kind"], string> = {
  destination_failing: "Destination failing",
  hidden_retries: "Hidden retries",
  slow_handler: "Slow handler",
  backlog: "Backlog",
  dead_letters: "Dead letters",
  destination_disabled: "Destination disabled",
  signature_failures: "Signature failures",
  source_silent: "Source silent",
  events_missed: "Events missed",
  reconcile_failing: "Reconciliation failing",
  provider_endpoint_disabled: "Endpoint disabled at the provider",
  monitor_down: "Monitor down",
  certificate_expiring: "Certificate expiring",
  disk_space_low: "Disk space low",
  store_damaged: "Store damaged",
  read_budget_spent: "Read budget spent",
  fetch_failing: "Fetching fails",
};
