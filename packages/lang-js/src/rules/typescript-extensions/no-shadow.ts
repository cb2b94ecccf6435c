import core, { DEFAULTS } from "../variables/no-shadow.js";
import { extend } from "./extend.js";

export default extend(core, { defaultOptions: [{ ...DEFAULTS, hoist: "functions-and-types" }] });
