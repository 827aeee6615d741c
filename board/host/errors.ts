/** A fault that the user can mend. The command prints its message with no stack trace. */
export class UserError extends Error {}

export function messageOf(error: unknown): string {
  // Errors from the virtual board's realm are no instances of this realm's Error.
  return typeof error === "object" && error !== null && "message" in error ? String(error.message) : String(error);
}

/** Text from a file or a board, with control characters replaced so that it cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, "\uFFFD");
}
