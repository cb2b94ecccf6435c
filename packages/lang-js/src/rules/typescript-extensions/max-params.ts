import core from "../complexity/max-params.js";
import { extend } from "./extend.js";

export default extend(core);
