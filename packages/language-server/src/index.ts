export { serveEditor } from "./server.js";
