/** The library shares its set-up with `serve`, which takes its options from variables and flags. */
import { HookledgerError } from "../model/errors.js";
import type { Environment } from "../setup/environment.js";
import type { HookledgerOptions } from "./types.js";

const VARIABLES = [
  ["STRIPE_WEBHOOK_SECRET", "secret"],
  ["HOOKLEDGER_ENCRYPTION_KEY", "encryptionKey"],
  ["HOOKLEDGER_API_KEY", "apiKey"],
  ["HOOKLEDGER_STRIPE_API_KEY", "stripeApiKey"],
] as const;

const FLAGS = [
  ["--data", "data"],
  ["--trust-proxy", "trustProxy"],
] as const;

export interface Variables {
  /** The process's environment, with each option in place of the variable that it stands for. */
  env: Environment;
  /** Names the option in place of a flag, or of a variable that is not in use. */
  reword(text: string): string;
}

export function variablesOf(options: HookledgerOptions): Variables {
  const env = { ...process.env };
  const names = new Map<string, string>(
    FLAGS.map(([flag, option]) => [flag, `the option "${option}"`]),
  );
  for (const [variable, option] of VARIABLES) {
    const given = [options[option] ?? []].flat().join().trim();
    env[variable] = given || env[variable]?.trim() || undefined;
    if (given) names.set(variable, `the option "${option}"`);
    else if (!env[variable]) names.set(variable, `the option "${option}" or ${variable}`);
  }
  const reword = (text: string): string =>
    text
      .replace(/--[a-z-]+ \(the library's (\w+)\)/, 'the option "$1"')
      .replace(/(?<=^|\s)(--[a-z-]+|[A-Z_]{8,})/g, (word) => names.get(word) ?? word);
  return { env, reword };
}

export function reworded(error: unknown, { reword }: Variables): unknown {
  if (!(error instanceof HookledgerError)) return error;
  const message = reword(error.message).replace(/^the option/, "The option");
  return new HookledgerError(error.status, error.code, message, error.param);
}
