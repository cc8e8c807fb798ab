// With no locale set, Chromium on Linux reports "en-US@posix", on which uPlot throws as it loads.
try {
  Intl.getCanonicalLocales(navigator.language);
} catch {
  Object.defineProperty(navigator, "language", { value: "en-US" });
}
