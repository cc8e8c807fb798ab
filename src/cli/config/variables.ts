export type Environment = Record<string, string | undefined>;

const REFERENCE = /\$\$\{|\$\{(?:([A-Za-z_]\w*)(?::-([^{}]*))?\})?/g;
const WHOLE_REFERENCE = /^\$\{([A-Za-z_]\w*)(?::-[^{}]*)?\}$/;

// YAML would end an unquoted value at a reference's braces inside `[…]` or `{…}`. While it parses,
// they are swapped one for one with noncharacters, which `readConfigText` lets no file contain.
const FLOW_MARKS = "{}[],";
const MASKS = "\ufdd0\ufdd1\ufdd2\ufdd3\ufdd4";

export function maskReferences(text: string): string {
  return text.replace(/\$\{[^{}\n"']*\}/g, (reference) =>
    reference.replace(/[{}[\],]/g, (mark) => MASKS.charAt(FLOW_MARKS.indexOf(mark))),
  );
}

export function unmaskReferences(text: string): string {
  return text.replace(/[\ufdd0-\ufdd4]/g, (mask) => FLOW_MARKS.charAt(MASKS.indexOf(mask)));
}

/** The variable's name, if `text` is one reference and nothing else. */
export function soleVariable(text: string): string | undefined {
  return WHOLE_REFERENCE.exec(text)?.[1];
}

interface Expansion {
  env: Environment;
  /** JSONata has a `${` of its own. Anywhere else, one that names no variable is a slip. */
  isJsonata: boolean;
  fault(cause: string): Error;
}

/** One pass: what a variable holds is never expanded again. */
export function expandVariables(text: string, { env, isJsonata, fault }: Expansion): string {
  return text.replace(REFERENCE, (match: string, name?: string, fallback?: string) => {
    if (match === "$${") return "${";
    if (name === undefined) {
      if (isJsonata) return match;
      throw fault(
        `a variable is written \${NAME} or \${NAME:-default}. For a literal \${, write $\${.`,
      );
    }
    const value = Object.hasOwn(env, name) ? env[name] : undefined;
    if (value) return value;
    if (fallback !== undefined) return fallback;
    const state = value === undefined ? "not set" : "empty";
    throw fault(`the variable ${name} is ${state}. Set it, or write \${${name}:-default}.`);
  });
}
