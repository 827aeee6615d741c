/** JavaScript for a JSON value, in ASCII, so that no name in it can become code or upset an upload. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, character => {
    const code = character.charCodeAt(0).toString(16);
    return code.length <= 2 ? `\\x${code.padStart(2, "0")}` : `\\u${code.padStart(4, "0")}`;
  });
}
