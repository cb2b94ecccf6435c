import core from "../functions/default-param-last.js";
import { extend } from "./extend.js";

export default extend(core);
