import { HOUR } from "../../model/units.js";
import { migrate } from "../migrations/migrate.js";
import { primary } from "../operation.js";

export const format = {
  migrate: primary(migrate, HOUR),
};
