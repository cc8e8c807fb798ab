import { primary, readPool } from "../operation.js";
import { checkWrite, hasHadLiveEvent, holdsEvent, insertEvents } from "./insert.js";
import { countDeliveries, findBody, findHeld, listSightings } from "./received.js";

export const events = {
  insertEvents: primary(insertEvents),
  hasHadLiveEvent: primary(hasHadLiveEvent),
  holdsEvent: primary(holdsEvent),
  checkWrite: primary(checkWrite),
  listSightings: readPool(listSightings),
  findHeld: readPool(findHeld),
  countDeliveries: readPool(countDeliveries),
  findBody: readPool(findBody),
};
