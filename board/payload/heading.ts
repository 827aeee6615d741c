/** A module as a file that people pass on. The first line spares it EspruinoDocs' minifier, which would break it. */
export function withHeading(what: string, code: string): string {
  return `/* MINIFY_WHITESPACE_ONLY */\n/* ${what}. Made by espruino-ht1621. MIT licence */\n${code}\n`;
}
