import type { Declaration } from "../admin/configuration/startup.js";
import { withScheme } from "../model/settings/url.js";
import { declaredBy, type Environment } from "../setup/environment.js";
import type { ServeFlags } from "./serve-command.js";

async function fromFile(path: string, env: Environment): Promise<Declaration[]> {
  const { readConfigFile } = await import("./config/file.js");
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
  flags: Pick<ServeFlags, "config" | "forwardTo" | "forwardThinTo" | "answerAfter">,
  env: Environment,
): Promise<Declaration[]> {
  const declared = flags.config === undefined ? [] : await fromFile(flags.config, env);
  declared.push(...declaredBy(env));
  if (flags.forwardTo !== undefined) {
    declared.push(forward("default", "--forward-to", flags.forwardTo, "snapshot"));
  }
  if (flags.forwardThinTo !== undefined) {
    declared.push(forward("default-thin", "--forward-thin-to", flags.forwardThinTo, "thin"));
  }
  if (flags.answerAfter?.length) {
    const fields = { answerAfter: { types: flags.answerAfter, destination: "default" } };
    declared.push({ kind: "source", name: "stripe", fields, setBy: "--answer-after" });
  }
  return declared;
}
