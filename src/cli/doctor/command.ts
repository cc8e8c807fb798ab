import { type Command, Option } from "commander";
import { addLocalCommand } from "../commands/frame.js";
import { repeated } from "../commands/parts/settings-input.js";

export interface DoctorFlags {
  secret?: string;
  destination?: string;
  provider?: string;
  payload?: "snapshot" | "thin";
  apiVersion?: string;
  header?: string[];
  timeout: string;
  json?: boolean;
}

export function addDoctorCommand(program: Command): void {
  addLocalCommand<DoctorFlags>(program, {
    usage: "doctor [url]",
    description: "check a handler with harmless pings, and explain what is wrong",
    options: [
      new Option("--secret <secret>", "the handler's secret; - reads stdin; needs no gateway"),
      new Option(
        "--destination <name>",
        "use its secret and format (default: the one at that URL)",
      ),
      new Option("--provider <name>", "whose format the handler reads (default: stripe)"),
      new Option("--payload <format>", "Stripe's format (default: snapshot)").choices([
        "snapshot",
        "thin",
      ]),
      new Option("--api-version <version>", "the Stripe API version that the handler must take"),
      new Option("--header <line>", '"Name: value" to send; repeatable').argParser(repeated),
      new Option("--timeout <duration>", "how long to wait for each response").default("10s"),
    ],
    examples: [
      "doctor https://example.com/webhook --secret - < secret.txt",
      "doctor --destination billing",
    ],
    async run(run) {
      const { doctor } = await import("./doctor.js");
      await doctor(run);
    },
  });
}
