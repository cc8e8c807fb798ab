import { type Command, Option } from "commander";
import type { RejectionRecord } from "../../model/records/rejection.js";
import { time } from "../layout.js";
import { addGroup } from "./frame.js";
import { addList } from "./parts/listing.js";

export function addRejectionCommands(program: Command): void {
  const group = addGroup(program, "rejections", {
    description: "see which requests were refused, and why",
    examples: ["rejections"],
  });
  addList<RejectionRecord>(group, {
    path: "/rejections",
    plural: "rejections",
    description: "list refused requests, each with a diagnosis",
    examples: ["rejections list --source stripe --code signature_mismatch"],
    filters: {
      source: new Option("--source <name>", "sent to this source"),
      code: new Option("--code <code>", "refused with this code"),
    },
    columns: {
      AT: (rejection) => time(rejection.at),
      SOURCE: (rejection) => rejection.source,
      STATUS: (rejection) => rejection.status,
      CODE: (rejection) => rejection.code,
      FROM: (rejection) => rejection.address,
    },
    below: ({ diagnosis, omitted }) => [
      diagnosis,
      omitted > 0 ? `${omitted} more like it were not kept.` : null,
    ],
  });
}
