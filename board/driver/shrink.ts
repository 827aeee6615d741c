import { minify, type CompressOptions } from "terser";
import { withClearTokens } from "../espruino/syntax";

export interface Names {
  /** The properties that only the driver's own source knows. */
  privateNames: string[];
  /** Terser's record of what they have become. It is filled in if it is empty. */
  shortNames: { props?: { props: Record<string, string | undefined> } };
}

const COMPRESS: CompressOptions = {
  ecma: 2015,
  passes: 3,
  keep_fargs: false,
  // No member that the driver reads has a getter which does anything.
  pure_getters: true,
  // These rely on hoisting, which Espruino lacks.
  inline: 0,
  reduce_funcs: false,
  hoist_props: false,
  typeofs: false,
  // This nests expressions, which takes stack.
  sequences: false,
};

/** With `toplevel` false, the script's own names stay as they are. */
export async function shrink(code: string, { privateNames, shortNames }: Names, toplevel = true): Promise<string> {
  const nameCache = structuredClone(shortNames);
  const regex = new RegExp(`^(?:${privateNames.join("|")})$`);
  const { code: small = "" } = await minify(code, {
    compress: COMPRESS,
    mangle: { toplevel, properties: { builtins: true, reserved: ["on", "precompiled"], regex } },
    format: { ecma: 2015, ascii_only: true, comments: false, wrap_func_args: false },
    nameCache,
  });
  shortNames.props ??= nameCache.props;
  return withClearTokens(small);
}

export function shortNameOf(name: string, { shortNames }: Names): string {
  return shortNames.props?.props[`$${name}`] ?? name;
}
