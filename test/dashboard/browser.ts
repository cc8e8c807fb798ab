import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const APPLICATIONS = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];
const args = ["--disable-gpu", "--disable-quic", "--disable-sync"];

function installed() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, ...APPLICATIONS].find((file) => existsSync(file));
}

/** It brings its own fonts and libraries, so it needs no system package. */
async function packaged() {
  if (process.platform !== "linux" || process.arch !== "x64")
    throw new Error("No browser was found. Install Chromium, or give its path in TEST_BROWSER.");
  const { default: pack, inflate } = await import("@sparticuz/chromium");
  const entry = createRequire(import.meta.url).resolve("@sparticuz/chromium");
  const libraries = await inflate(join(dirname(entry), "../../bin/al2023.tar.br"));
  return {
    executablePath: await pack.executablePath(),
    env: {
      ...process.env,
      LD_LIBRARY_PATH: join(libraries, "lib"),
      FONTCONFIG_PATH: join(tmpdir(), "fonts"),
    },
  };
}

/** TEST_BROWSER is a path, or "packaged". Without it, the machine's browser if there is one. */
export async function launchBrowser() {
  const chosen = process.env.TEST_BROWSER || installed() || "packaged";
  const which = chosen === "packaged" ? await packaged() : { executablePath: chosen };
  return chromium.launch({ args, ...which });
}
