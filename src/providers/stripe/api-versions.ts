import type { ApiVersions } from "../api-versions.js";
import { accepts, alternatives, SDK_VERSION } from "./release-trains.js";
import { versionHint } from "./version-hint.js";

export const apiVersions: ApiVersions = {
  fallback: SDK_VERSION,
  accepts,
  relabel: (event, version) => ({ ...event, api_version: version }),
  alternatives,
  explain: versionHint,
};
