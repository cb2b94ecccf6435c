import { workOnLargeStack } from "@polyglint/host/threads";
import { distribution } from "../distribution.js";

void workOnLargeStack(distribution);
