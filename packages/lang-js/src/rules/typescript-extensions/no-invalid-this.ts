import core from "../functions/no-invalid-this.js";
import { extend } from "./extend.js";

export default extend(core);
