import { HOUR, SECOND } from "../../model/units.js";
import { primary } from "../operation.js";
import { migrate, readFormat, upgrade } from "./migrate.js";

const SCHEMA_CHANGE = { silenceMs: 30 * SECOND };

export const migrations = {
  migrate: { ...primary(migrate, HOUR), ...SCHEMA_CHANGE },
  upgrade: { ...primary(upgrade, HOUR), ...SCHEMA_CHANGE },
  readFormat: primary(readFormat),
};
