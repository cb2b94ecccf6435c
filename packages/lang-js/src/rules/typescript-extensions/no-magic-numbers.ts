import core from "../restrictions/no-magic-numbers.js";
import { extend } from "./extend.js";

export default extend(core);
