/** `==`, `!=`, `===` and `!==`. */
export function isEqualityOperator(operator: string): boolean {
  return operator === "===" || operator === "!==" || operator === "==" || operator === "!=";
}

/** The equality operators, `<`, `<=`, `>` and `>=`. */
export function isComparisonOperator(operator: string): boolean {
  return isEqualityOperator(operator) || operator === "<" || operator === "<=" || operator === ">" || operator === ">=";
}

/** `&&=`, `||=` and `??=`. */
export function isLogicalAssignmentOperator(operator: string): boolean {
  return operator === "&&=" || operator === "||=" || operator === "??=";
}
