import { type Command, Option } from "commander";
import { conflict } from "../../model/errors.js";
import { quoted } from "../../model/text.js";
import type { Erasure } from "../../store/retention/erase.js";
import { addCommand, addGroup, path } from "./frame.js";
import { confirmed } from "./parts/confirm.js";

export function addCustomerCommands(program: Command): void {
  const group = addGroup(program, "customers", {
    description: "erase what is stored of a customer",
    examples: ["customers erase cus_…"],
  });
  addCommand<{ yes?: boolean }>(group, {
    usage: "erase <id>",
    description: "erase a customer's stored bodies, transform outputs and responses, for good",
    options: [new Option("-y, --yes", "do not ask for confirmation")],
    examples: ["customers erase cus_…", "customers erase cus_… --yes"],
    async run({ api, args: [id = ""], flags: { yes }, show }) {
      const question = `Erase the bodies, transform outputs and responses of ${quoted(id)}, and discard what is not yet delivered? This cannot be undone.`;
      if (!yes && !(await confirmed(question))) {
        throw conflict("not_confirmed", 'Nothing was erased. Answer "y", or add --yes.');
      }
      const erasure = await api.json<Erasure>("POST", path`/customers/${id}/erase`, {
        has: "discarded",
        slow: true,
      });
      show(erasure, () => [
        erasure.events === 0
          ? `No event of ${quoted(id)} has anything left to erase.`
          : `Events erased: ${erasure.events}. Deliveries discarded: ${erasure.discarded}.`,
      ]);
    },
  });
}
