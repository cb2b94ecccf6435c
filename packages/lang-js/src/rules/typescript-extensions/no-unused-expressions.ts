import core from "../correctness/no-unused-expressions.js";
import { extend } from "./extend.js";

export default extend(core);
