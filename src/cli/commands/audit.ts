import type { Command } from "commander";
import type { AuditRecord } from "../../model/records/audit.js";
import { time } from "../layout.js";
import { addGroup } from "./frame.js";
import { addList } from "./parts/listing.js";

export function addAuditCommands(program: Command): void {
  const group = addGroup(program, "audit", {
    description: "see who changed what, and who saw a secret",
    examples: ["audit"],
  });
  addList<AuditRecord>(group, {
    path: "/audit",
    plural: "audit entries",
    description: "list the entries, newest first",
    examples: ["audit list --all --json"],
    columns: {
      AT: (entry) => time(entry.at),
      ACTOR: (entry) => entry.actor,
      ACTION: (entry) => entry.action,
      SUBJECT: (entry) => entry.subject,
      DETAIL: (entry) => entry.detail,
    },
  });
}
