/** Where content that nests, or refers to itself, ends. */
export const limits = {
  /** References followed from a page, which includes pages that show other pages. */
  references: 4,
  /** Items inside items, conditional layouts inside each other, and steps inside steps. */
  nesting: 24,
  /** Queries in entries that queries found. */
  queries: 2,
  /** Dialogs and drawers over each other. */
  dialogs: 4,
} as const;
