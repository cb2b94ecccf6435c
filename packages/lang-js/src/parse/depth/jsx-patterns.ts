/** What the scan looks for around a `<`. All patterns are sticky. */

export const JSX_TEXT = /[^{}<>]*/y;
export const TAG_START = /[\w$>/\s\\\u0080-\uffff]/y;
/** A name such as `a.b.c` is a chain, so a very long one does not match. */
export const CLOSING_TAG = /<\s*\/[^*/<>]{0,200}>/y;
/** As TypeScript tells `<T,>() => {}` from an element. */
export const TYPE_PARAMETERS = /<\s*(?:const\s+)?[\w$]+(?:\s*[,=]|\s+extends\s+[^\s=>/])/y;
/** A tag that starts otherwise than with a plain name might be type parameters with a comment or an escape in them. */
export const PLAIN_TAG =
  /<\s*(?:>|(?!const\b)[\w$]+(?:[.:<>-]|\s*\/?>|\s+(?!extends\b)[\w${]|\s+\/\/.*\s+(?!extends\b)[\w{]))/y;
/** The type arguments of an element, where they hold nothing that nests. */
export const FLAT_TYPE_ARGUMENTS = /<[\w$.,|& ]{1,200}>/y;
/** `<T>(` starts a generic signature or an element's text. It is text if a closing tag comes before anything tricky. */
export const MAYBE_SIGNATURE = /\s*(?:\/[*/]|\((?!(?:[^<'"`/[{]|\{[\w.]*\}){0,200}<\/))/y;
