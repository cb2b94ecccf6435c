import type { FixFunction, SuggestionDescriptor } from "@polyglint/core";

/**
 * The part of a report that holds an edit. The edit is a fix if it is sure to keep what the code does, and that the
 * code compiles. Otherwise it is a suggestion, which someone looks at first.
 */
export function offer<const MessageId extends string>(
  edit: SuggestionDescriptor<MessageId>,
  { isSafe }: { isSafe: boolean },
): { fix: FixFunction } | { suggest: SuggestionDescriptor<MessageId>[] } {
  return isSafe ? { fix: edit.fix } : { suggest: [edit] };
}
