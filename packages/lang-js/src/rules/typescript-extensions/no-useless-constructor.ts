import core from "../classes/no-useless-constructor.js";
import { extend } from "./extend.js";

export default extend(core);
