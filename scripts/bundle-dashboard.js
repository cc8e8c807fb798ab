import { build } from "vite";
import { destinationSettings } from "../dist/destinations/settings.js";
import { channelSettings } from "../dist/model/settings/alert-channel.js";
import { describeFields } from "../dist/model/settings/describe.js";
import { monitorSettings } from "../dist/model/settings/monitor.js";
import { describeProvider, providerName, sourceSettings } from "../dist/providers/source.js";
import { licenceNotices } from "./licence-notices.js";

const FONT = "node_modules/@fontsource-variable/inter";

const notices = {
  name: "licence-notices",
  generateBundle(_options, bundle) {
    const files = Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? []);
    const source = licenceNotices([FONT, ...files.filter((file) => !file.startsWith("\0"))]);
    this.emitFile({ type: "asset", fileName: "assets/licences.txt", source });
  },
};

// The schemas and the providers go in as plain data, so that the browser loads neither zod nor them.
const schemas = describeFields({
  source: sourceSettings,
  destination: destinationSettings,
  monitor: monitorSettings,
  channel: channelSettings,
});
const providers = Object.fromEntries(
  providerName.options.map((name) => [name, describeProvider(name)]),
);

// With any other NODE_ENV from the caller, React's slow development build would be packed.
process.env.NODE_ENV = "production";

await build({
  configFile: false,
  root: "dashboard",
  // The library mounts the dashboard under any path.
  base: "./",
  logLevel: "error",
  plugins: [notices],
  // The package's main build needs Node's streams.
  resolve: { alias: { "csv-parse": "csv-parse/browser/esm" } },
  define: { EMBEDDED: JSON.stringify({ schemas, providers }) },
  build: {
    outDir: "../dist/dashboard",
    emptyOutDir: true,
    // The content security policy allows no data: URL.
    assetsInlineLimit: 0,
    reportCompressedSize: false,
  },
});
