import core from "../variables/no-unused-vars/index.js";
import { extend } from "./extend.js";

export default extend(core);
