// Turns places in the minified files on a board back into the user's files and lines.
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { shownPath } from "../host/paths";

interface StoredFile {
  /** Its text, which is one line. */
  code: string;
  /** How many characters stand before what the maps describe. */
  offset: number;
  /** Followed in order. */
  maps: string[];
}

/** By name in Storage. */
export type SourceMaps = Record<string, StoredFile>;

/** The file and the line of the character at `index`. */
function sourceOf({ offset, maps }: StoredFile, index: number): string | undefined {
  let at = { source: "", line: 1, column: Math.max(index - offset, 0) };
  for (const map of maps) {
    const found = originalPositionFor(new TraceMap(map), at);
    if (found.source === null) return undefined;
    at = { ...found, source: found.source };
  }
  return `${shownPath(at.source)}:${at.line}`;
}

/**
 * Rewrites the lines of an exception's trace. From 2v26 a frame reads `at name (.bootcde:1:404)`. Older releases
 * give no file, but every release quotes the code, with a caret on the next line. The quote is dropped.
 */
export function explainTrace(lines: string[], files: SourceMaps): string[] {
  const explained: string[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    const frame = /^(\s+at .*?)([\w.-]+):1:(\d+)(\)?)$/.exec(line);
    const file = frame && Object.hasOwn(files, frame[2]) ? files[frame[2]] : undefined;
    const hasQuote = /^\s*\^\s*$/.test(lines[index + 2] ?? "");
    const quoted = hasQuote ? findQuote(lines[index + 1], lines[index + 2], files) : undefined;
    const place = quoted ?? (frame && file && !hasQuote ? sourceOf(file, Number(frame[3]) - 1) : undefined);
    explained.push(place ? `    at ${place}` : line);
    if (quoted) index += 2;
  }
  return explained;
}

function findQuote(quote: string, caret: string, files: SourceMaps): string | undefined {
  const code = quote.replace(/^\.\.\./, "").replace(/\.\.\.$/, "");
  const column = caret.indexOf("^") - (quote.startsWith("...") ? 3 : 0);
  const file = Object.values(files).find(each => code && each.code.includes(code));
  return file && sourceOf(file, file.code.indexOf(code) + column);
}

/**
 * For output that is shown as it comes: give it each finished line, and it returns the place that the line completes,
 * if any.
 */
export function followTrace(files: () => SourceMaps): (line: string) => string | undefined {
  let recent: string[] = [];
  let last: string | undefined;
  return line => {
    recent = [...recent.slice(-2), line];
    const quoted = recent.length === 3 ? explainTrace(recent, files()) : recent;
    const [alone] = explainTrace([line], files());
    const place = quoted.length === 1 && recent.length === 3 ? quoted[0] : alone === line ? undefined : alone;
    // A frame that names its file is followed by its quote, which gives the same place.
    const isNew = place !== last || !/^\s*\^/.test(line);
    last = place ?? last;
    return isNew ? place : undefined;
  };
}
