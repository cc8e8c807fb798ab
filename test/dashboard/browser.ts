import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { beforeAll, vi } from "vitest";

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

/**
 * The package brings its own fonts and libraries, so it needs no system package. It unpacks the
 * libraries only for Lambda, and takes a half-unpacked file for whole, hence the folder of our own.
 */
async function unpack(folder) {
  if (process.platform !== "linux" || process.arch !== "x64")
    throw new Error("No browser was found. Install Chromium, or give its path in TEST_BROWSER.");
  vi.stubEnv("TMPDIR", folder).stubEnv("AWS_LAMBDA_JS_RUNTIME", "nodejs20.x");
  const { default: packaged } = await import("@sparticuz/chromium");
  const executablePath = await packaged.executablePath();
  vi.unstubAllEnvs();
  const fonts = join(folder, "fonts");
  writeFileSync(
    join(fonts, "fonts.conf"),
    `<fontconfig><dir>${fonts}</dir><cachedir>${fonts}</cachedir></fontconfig>`,
  );
  return executablePath;
}

/**
 * One browser for a file's tests: the machine's if there is one, or else the packaged one.
 * TEST_BROWSER chooses, with a path or "packaged".
 */
export function sharedBrowser() {
  let browser: Browser;
  beforeAll(async () => {
    const folder = mkdtempSync(join(tmpdir(), "hookledger-browser-"));
    const chosen = process.env.TEST_BROWSER || installed() || "packaged";
    const executablePath = chosen === "packaged" ? await unpack(folder) : chosen;
    browser = await chromium.launch({ args, executablePath });
    return async () => {
      await browser.close();
      rmSync(folder, { recursive: true, force: true });
    };
  }, 120_000);
  return () => browser;
}
