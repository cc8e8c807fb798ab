import { primary, readPool, searchPool } from "../operation.js";
import { listAudit, recordAudit } from "./audit.js";
import { getDelivery, getDeliveryBody, getTimeline, listDeliveries } from "./deliveries.js";
import { getEvent, listEvents, readEventsAfter } from "./events.js";
import { findHandled } from "./handled.js";
import { listRejections, recordRejections } from "./rejections.js";
import { explainRouting, tryFilter } from "./routing.js";
import { searchStep } from "./search.js";

export const history = {
  listEvents: readPool(listEvents),
  searchStep: searchPool(searchStep),
  scanEvents: searchPool(listEvents),
  scanDeliveries: searchPool(listDeliveries),
  getEvent: readPool(getEvent),
  readEventsAfter: searchPool(readEventsAfter),
  listDeliveries: readPool(listDeliveries),
  getDelivery: readPool(getDelivery),
  getDeliveryBody: readPool(getDeliveryBody),
  getTimeline: readPool(getTimeline),
  findHandled: readPool(findHandled),
  explainRouting: readPool(explainRouting),
  tryFilter: readPool(tryFilter),
  listAudit: readPool(listAudit),
  listRejections: readPool(listRejections),
  recordAudit: primary(recordAudit),
  recordRejections: primary(recordRejections),
};
