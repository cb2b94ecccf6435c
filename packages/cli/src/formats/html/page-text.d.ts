/** A script or a style sheet of `packages/cli/page` as text, which `scripts/page-text.ts` makes. */
declare module "page:*" {
  const text: string;
  export default text;
}
