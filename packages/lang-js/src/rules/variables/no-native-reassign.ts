import noGlobalAssign from "./no-global-assign.js";

const { meta } = noGlobalAssign;

const alias: typeof noGlobalAssign = {
  ...noGlobalAssign,
  meta: { ...meta, docs: { ...meta?.docs, description: "An older name of `no-global-assign`", recommended: false } },
};

export default alias;
