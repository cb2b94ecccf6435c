import core from "../variables/init-declarations.js";
import { extend } from "./extend.js";

export default extend(core);
