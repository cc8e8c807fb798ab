/** Warns of set-ups that are allowed, but are far more often a mistake. */
import { type Declaration, localCaller } from "../admin/configuration/startup.js";
import type { Gateway } from "../gateway.js";
import type { HandlerList } from "./handler-list.js";

export function warnOfStrays({ admin, roles }: Gateway, handlers: HandlerList): void {
  const strays = admin.catalog
    .list("destination", localCaller(admin).project.id)
    .filter(({ name, document }) => document.settings.kind === "handler" && !handlers.has(name));
  if (strays.length === 0 || !roles.includes("deliver")) return;
  admin.log.warn(
    { handlers: strays.map(({ name }) => name) },
    "These handlers are not registered here, and their events wait for a node that has them. Delete the destination of one that is gone for good",
  );
}

export function warnOfGeneratedSecret({ admin, applied }: Gateway, declared: Declaration[]): void {
  const isStripe = (it: { kind: string; name: string }): boolean =>
    it.kind === "source" && it.name === "stripe";
  if (applied.find(isStripe)?.action !== "create") return;
  if (declared.some((declaration) => isStripe(declaration) && declaration.fields.secrets)) return;
  admin.log.warn(
    {},
    'The source "stripe" has no signing secret of yours, so Stripe\'s webhooks will be refused. Set the option "secret" or STRIPE_WEBHOOK_SECRET',
  );
}

export function warnOfNoKey({ admin }: Gateway): void {
  if (admin.catalog.all("key").length > 0) return;
  admin.log.warn(
    {},
    'No API key exists, so nobody can use the admin API or the dashboard. Set the option "apiKey" or HOOKLEDGER_API_KEY',
  );
}
