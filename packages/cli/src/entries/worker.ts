import { workInPool } from "@polyglint/host/threads";
import { distribution } from "../distribution.js";

void workInPool(distribution);
