/** How many characters an excerpt shows before, in and after what it marks. */
export const WIDEST_PART = 80;

export function head(text: string, width: number = WIDEST_PART): string {
  return text.length > width ? `${text.slice(0, width).replace(/[\ud800-\udbff]$/, "")}…` : text;
}

export function tail(text: string, width: number = WIDEST_PART): string {
  return text.length > width ? `…${text.slice(-width).replace(/^[\udc00-\udfff]/, "")}` : text;
}
