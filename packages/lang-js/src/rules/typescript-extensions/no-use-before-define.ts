import core from "../variables/no-use-before-define.js";
import { extend } from "./extend.js";

export default extend(core);
