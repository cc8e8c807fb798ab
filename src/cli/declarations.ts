import type { Declaration } from "../admin/startup.js";
import { cleanSecret } from "../model/secrets.js";
import { withScheme } from "../model/url.js";

export type Environment = Record<string, string | undefined>;

async function fromFile(path: string, env: Environment): Promise<Declaration[]> {
  const { readConfigFile } = await import("./config-file.js");
  const file = readConfigFile(path, env);
  const origin = { setBy: `--config ${path}`, locate: (param: string) => file.locate(param) };
  return (["source", "destination"] as const).flatMap((kind) =>
    Object.entries(file[`${kind}s`]).map(([name, fields]) => ({ kind, name, fields, ...origin })),
  );
}

function forward(name: string, setBy: string, url: string, payload: string): Declaration {
  const fields = { url: withScheme(url), sources: ["stripe"], signWith: "source", payload };
  return { kind: "destination", name, fields, setBy };
}

/** What the config file, the variables and the flags set, in rising order of precedence. */
export async function declarationsOf(
  flags: { config?: string; forwardTo?: string; forwardThinTo?: string },
  env: Environment,
): Promise<Declaration[]> {
  const declared = flags.config === undefined ? [] : await fromFile(flags.config, env);
  if (env.STRIPE_WEBHOOK_SECRET !== undefined) {
    const given = env.STRIPE_WEBHOOK_SECRET;
    // Quotes may stand round the whole list, or round each secret.
    const whole = /^\s*(["'])[^"']*\1\s*$/.test(given) ? cleanSecret(given) : given;
    const secrets = whole.split(",").filter((secret) => secret.trim() !== "");
    const fields = { provider: "stripe", secrets };
    declared.push({ kind: "source", name: "stripe", fields, setBy: "STRIPE_WEBHOOK_SECRET" });
  }
  if (env.HOOKLEDGER_STRIPE_API_KEY !== undefined) {
    const fields = { "reconcile.apiKey": env.HOOKLEDGER_STRIPE_API_KEY };
    declared.push({ kind: "source", name: "stripe", fields, setBy: "HOOKLEDGER_STRIPE_API_KEY" });
  }
  if (flags.forwardTo !== undefined) {
    declared.push(forward("default", "--forward-to", flags.forwardTo, "snapshot"));
  }
  if (flags.forwardThinTo !== undefined) {
    declared.push(forward("default-thin", "--forward-thin-to", flags.forwardThinTo, "thin"));
  }
  return declared;
}
