import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readConfigFile } from "../../src/cli/config/file.js";
import { destinationSettings } from "../../src/destinations/settings.js";
import { parse } from "../../src/model/settings/validation.js";
import { sourceSettings } from "../../src/providers/source.js";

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
