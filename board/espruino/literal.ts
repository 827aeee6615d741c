/** JavaScript for a JSON value, in ASCII, so that no name in it can become code or upset an upload. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, character => {
    const code = character.charCodeAt(0).toString(16);
    return code.length <= 2 ? `\\x${code.padStart(2, "0")}` : `\\u${code.padStart(4, "0")}`;
  });
}

/** The same, shorter: a key that is a name has no quotes. */
export function compactLiteral(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(compactLiteral).join()}]`;
  if (typeof value !== "object" || value === null) return literal(value);
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{${members.map(([key, member]) => `${keyCode(key)}:${compactLiteral(member)}`).join()}}`;
}

export function keyCode(key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : literal(key);
}
