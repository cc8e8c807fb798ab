import { useSyncExternalStore } from "react";

type Theme = "light" | "dark";

const STORED = "hookledger-theme";
const system = matchMedia("(prefers-color-scheme: dark)");
const watchers = new Set<() => void>();

const systemTheme = (): Theme => (system.matches ? "dark" : "light");

function apply(): void {
  document.documentElement.dataset.theme = localStorage.getItem(STORED) ?? systemTheme();
  for (const notify of watchers) notify();
}

export function followTheme(): void {
  system.addEventListener("change", apply);
  apply();
}

/** Choosing the system's own theme clears the choice, so the page follows the system again. */
export function setTheme(theme: Theme): void {
  if (theme === systemTheme()) localStorage.removeItem(STORED);
  else localStorage.setItem(STORED, theme);
  apply();
}

function subscribe(notify: () => void): () => void {
  watchers.add(notify);
  return () => watchers.delete(notify);
}

export function useTheme(): Theme {
  return useSyncExternalStore(subscribe, () =>
    document.documentElement.dataset.theme === "dark" ? "dark" : "light",
  );
}
