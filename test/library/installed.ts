import { execFile } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join, matchesGlob } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { scratchFolder } from "../support/folder.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
export const DEPENDENCIES = Object.keys(manifest.dependencies);

const built = readdirSync(join(ROOT, "dist"), { recursive: true }).map((file) => `dist/${file}`);
const shipped = built.filter((file) => manifest.files.some((glob) => matchesGlob(file, glob)));

/** A folder with the files that the package ships, and no other package but those named. */
export function installWith(packages) {
  const folder = scratchFolder();
  const modules = join(folder, "node_modules");
  for (const file of ["package.json", ...shipped]) {
    cpSync(join(ROOT, file), join(modules, "hookledger", file), { recursive: true });
  }
  for (const name of new Set(packages)) {
    mkdirSync(dirname(join(modules, name)), { recursive: true });
    symlinkSync(join(ROOT, "node_modules", name), join(modules, name), "junction");
  }
  return folder;
}

/** Resolves only if the process ends by itself. */
export function runNode(cwd, args) {
  return new Promise((resolve) => {
    const child = execFile(process.execPath, args, { cwd, env: {} }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? error?.signal ?? 0, stdout, stderr }),
    );
    onTestFinished(() => void child.kill("SIGKILL"));
  });
}
