import "./language.js";
import { QueryClientProvider } from "@tanstack/react-query";
import { createRoot } from "react-dom/client";
import { queryClient } from "./api/queries.js";
import { takeKeyFromLink } from "./api/session.js";
import { App } from "./app.js";
import { followTheme } from "./theme.js";
import "uplot/dist/uPlot.min.css";
import "./styles/base.css";
import "./styles/shell.css";
import "./styles/controls.css";
import "./styles/content.css";
import "./styles/pages.css";

followTheme();
// A link pasted into an open tab changes only the hash.
addEventListener("hashchange", () => location.hash.startsWith("#key=") && location.reload());

createRoot(document.getElementById("root") as HTMLElement).render(
  <QueryClientProvider client={queryClient}>
    <App linkKey={takeKeyFromLink()} />
  </QueryClientProvider>,
);
