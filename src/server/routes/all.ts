import type { Route } from "../route.js";
import { accessRoutes } from "./access.js";
import { alertingRoutes } from "./alerting.js";
import { configurationRoutes } from "./configuration.js";
import { historyRoutes } from "./history.js";
import { listenerRoutes } from "./listeners.js";
import { monitoringRoutes } from "./monitoring.js";
import { publishingRoutes } from "./publishing.js";
import { reconcileRoutes } from "./reconcile.js";
import { recoveryRoutes } from "./recovery.js";
import { rightStateRoutes } from "./right-state.js";
import { storeRoutes } from "./store.js";
import { syncRoutes } from "./sync.js";
import { triggerRoutes } from "./trigger.js";

export const API_PREFIX = "/api/v1";

export const routes: Route[] = [
  ...configurationRoutes,
  ...historyRoutes,
  ...rightStateRoutes,
  ...recoveryRoutes,
  ...reconcileRoutes,
  ...syncRoutes,
  ...publishingRoutes,
  ...monitoringRoutes,
  ...alertingRoutes,
  ...listenerRoutes,
  ...triggerRoutes,
  ...accessRoutes,
  ...storeRoutes,
];
