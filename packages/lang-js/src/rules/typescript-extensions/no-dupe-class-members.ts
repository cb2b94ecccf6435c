import core from "../classes/no-dupe-class-members.js";
import { extend } from "./extend.js";

export default extend(core);
