import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readConfigFile } from "../../src/cli/config/file.js";
import { destinationSettings } from "../../src/model/destination.js";
import { sourceSettings } from "../../src/model/source.js";
import { parse } from "../../src/model/validation.js";

export function readConfig(content, env = {}) {
  const folder = mkdtempSync(join(tmpdir(), "hookledger-config-"));
  try {
    const path = join(folder, "hookledger.yaml");
    writeFileSync(path, content);
    return readConfigFile(path, env);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Every source's and destination's settings, as their schemas leave them. */
export function settingsOf(content, env = {}) {
  const { sources, destinations } = readConfig(content, env);
  return [
    ...Object.values(sources).map((given) => parse(sourceSettings, given)),
    ...Object.values(destinations).map((given) => parse(destinationSettings, given)),
  ];
}
