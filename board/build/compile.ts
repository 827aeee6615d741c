import path from "node:path";
import ts from "typescript";
import { UserError } from "../errors";
import { FIRMWARE, shownPath } from "../paths";
import { findUnsupported } from "./dialect";

export interface Compiled {
  program: ts.Program;
  sources: ts.SourceFile[];
  /** ES2015 modules, by the resolved path of their source. */
  modules: Map<string, string>;
}

// Espruino's published types are years behind, so plain JavaScript may use names that they lack.
const UNKNOWN_NAME = new Set([2304, 2339, 2550, 2551, 2552, 2580, 2584, 2591, 2693]);

/** Type-checks a program for Espruino and compiles it. Throws every problem at once, with file and line. */
export function compile(entry: string): Compiled {
  const isScript = !entry.endsWith(".ts");
  const config = ts.readConfigFile(path.join(FIRMWARE, "tsconfig.json"), ts.sys.readFile).config as object;
  const options: ts.CompilerOptions = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, FIRMWARE).options,
    ...(isScript && { strict: false, noImplicitOverride: false }),
    allowJs: true,
    checkJs: true,
    noEmit: false,
    outDir: "unused",
    rootDir: path.parse(entry).root,
    types: [],
    moduleDetection: ts.ModuleDetectionKind.Force,
  };
  const declarations = ["program", "assets"].map(name => path.join(FIRMWARE, "types", `${name}.d.ts`));
  const program = ts.createProgram([entry, ...declarations], options, hostFor(options));
  const sources = program.getSourceFiles().filter(source => !source.isDeclarationFile);

  const problems = sources.flatMap(source => [
    ...findUnsupported(source, program).map(({ node, message }) => place(source, node.getStart(), message)),
    ...[...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
      .filter(({ code }) => source.fileName.endsWith(".ts") || !UNKNOWN_NAME.has(code))
      .map(({ start, messageText }) => place(source, start ?? 0, ts.flattenDiagnosticMessageText(messageText, "\n  "))),
  ]);
  if (problems.length) throw new UserError(problems.join("\n"));

  const modules = new Map<string, string>();
  for (const source of sources) program.emit(source, (_, code) => modules.set(path.resolve(source.fileName), code));
  return { program, sources, modules };
}

/** TypeScript emits no file under node_modules, which is where the driver's own are once it is installed. */
function hostFor(options: ts.CompilerOptions): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  host.resolveModuleNameLiterals = (names, importer) => names.map(({ text }) => {
    const { resolvedModule } = ts.resolveModuleName(text, importer, options, host);
    return { resolvedModule: resolvedModule && { ...resolvedModule, isExternalLibraryImport: !text.startsWith(".") } };
  });
  return host;
}

function place(source: ts.SourceFile, position: number, message: string): string {
  const { line, character } = source.getLineAndCharacterOfPosition(position);
  return `${shownPath(path.resolve(source.fileName))}:${line + 1}:${character + 1}: ${message}`;
}
