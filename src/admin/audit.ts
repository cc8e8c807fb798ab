import type { Caller } from "../model/settings/access.js";
import type { AdminContext } from "./context.js";

/** For an action that changes no configuration. */
export function audit(
  { store, clock }: AdminContext,
  { project, actor }: Caller,
  action: string,
  subject: string,
  detail: string | null = null,
): Promise<void> {
  return store.history.recordAudit({
    project_id: project.id,
    at: clock.now(),
    actor,
    action,
    subject,
    detail,
  });
}
