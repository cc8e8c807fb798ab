/** Every node serves the admin API, whatever its roles. */
export const ROLES = ["ingest", "deliver"] as const;
export type Role = (typeof ROLES)[number];
