/** Far above real files, and low enough that going past one fails fast. docs/reference.md lists them. */
export const LIMITS = {
  sourceLength: 2_000_000,
  syntaxDepth: 600,
  templateDepth: 400,
  castSteps: 1_000_000,
  outputLength: 10_000_000,
} as const;
