import { build } from "vite";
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

// Whatever the caller's is, or React's slow development build would be packed.
process.env.NODE_ENV = "production";

await build({
  configFile: false,
  root: "dashboard",
  // The library mounts the dashboard under any path.
  base: "./",
  logLevel: "error",
  plugins: [notices],
  build: {
    outDir: "../dist/dashboard",
    emptyOutDir: true,
    // The content security policy allows no data: URL.
    assetsInlineLimit: 0,
    reportCompressedSize: false,
  },
});
