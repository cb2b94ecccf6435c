export { graphql } from "./language.js";
export { graphqlPlugin } from "./plugin.js";
