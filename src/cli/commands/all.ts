import type { Command } from "commander";
import { addListenCommand } from "../listen/command.js";
import { addMaintenanceCommands } from "../maintenance/commands.js";
import { addApplyCommand } from "./apply.js";
import { addAuditCommands } from "./audit.js";
import { addCustomerCommands } from "./customers.js";
import { addDeadLetterCommands, addDeliveryCommands } from "./deliveries.js";
import { addDestinationCommands } from "./destinations.js";
import { addEventCommands } from "./events.js";
import { addJobCommands } from "./jobs.js";
import { addKeyCommands } from "./keys.js";
import { addPreviewCommand } from "./preview.js";
import { addProjectCommands } from "./projects.js";
import { addRejectionCommands } from "./rejections.js";
import { addSourceCommands } from "./sources.js";
import { addTimelineCommand } from "./timeline.js";
import { addTriggerCommand } from "./trigger.js";

export function addClientCommands(program: Command): void {
  addSourceCommands(program);
  addDestinationCommands(program);
  addApplyCommand(program);
  addTriggerCommand(program);
  addEventCommands(program);
  addPreviewCommand(program);
  addDeliveryCommands(program);
  addDeadLetterCommands(program);
  addJobCommands(program);
  addTimelineCommand(program);
  addCustomerCommands(program);
  addListenCommand(program);
  addRejectionCommands(program);
  addAuditCommands(program);
  addKeyCommands(program);
  addProjectCommands(program);
  addMaintenanceCommands(program);
}
