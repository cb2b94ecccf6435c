import type { CodePathEvents as EventsOver } from "@polyglint/core";
import type { Node } from "../ast/index.js";

export type CodePathEvents = EventsOver<Node>;
