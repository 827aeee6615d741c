import path from "node:path";
import ts from "typescript";
import { UserError } from "../host/errors";
import { FIRMWARE, shownPath } from "../host/paths";
import { findUnsupported } from "./dialect";
import { assembled } from "./ide";
import { numberedMethodAsField, plainPrivateName, staticFromItsClass } from "./lower/classes";
import { loopHeadApart, valuesOfObjects } from "./lower/loops";
import { rewriting, type Rewrite } from "./lower/rewrite";
import { isJson, jsonModule, readSource } from "./sources";
import { isJavaScript, syntaxErrors, typeErrors } from "./type-errors";

export interface Compiled {
  program: ts.Program;
  sources: ts.SourceFile[];
  /** Each file without its types, by the resolved path of its source. */
  modules: Map<string, { code: string; map?: string }>;
  /** Each with its file and line. */
  warnings: string[];
}

export interface CompileOptions {
  /** False turns type errors into warnings. */
  check?: boolean;
  /** True for a file in modules/. It may be someone else's, so only what cannot be built at all is refused. */
  isModule?: boolean;
  /** The syntax to leave in place. */
  target?: ts.ScriptTarget;
  /** Text to take for some files, by their resolved paths. */
  standIns?: Record<string, string>;
  /** Gives a further change to make, once the types are known. */
  rewriteFor?: (program: ts.Program) => Rewrite;
}

const NO_CHECK = "To build in spite of type errors, add --no-check.";

/** The declarations do not change, and parsing them is most of the work. */
const declarationCache = new Map<string, ts.SourceFile | undefined>();

/** Type-checks a program for Espruino and strips its types. Throws every problem at once, with file and line. */
export function compile(entry: string, settings: CompileOptions = {}): Compiled {
  const { check = true, isModule = false, target = ts.ScriptTarget.ES2022 } = settings;
  const options: ts.CompilerOptions = {
    target,
    module: ts.ModuleKind.ES2022,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    moduleDetection: ts.ModuleDetectionKind.Force,
    lib: ["lib.es2021.d.ts"],
    types: [],
    strict: entry.endsWith(".ts"),
    useDefineForClassFields: false,
    allowJs: true,
    resolveJsonModule: true,
    allowSyntheticDefaultImports: true,
    checkJs: true,
    allowNonTsExtensions: true,
    skipLibCheck: true,
    sourceMap: true,
    outDir: "unused",
    rootDir: path.parse(entry).root,
  };
  const declarations = ["program", "assets"].map(name => path.join(FIRMWARE, "types", `${name}.d.ts`));
  const program = ts.createProgram([entry, ...declarations], options, hostFor(options, settings.standIns));
  const sources = program.getSourceFiles().filter(source => !source.isDeclarationFile && !isJson(source));
  const data = program.getSourceFiles().filter(isJson);

  const errors = data.flatMap(source => program.getSyntacticDiagnostics(source).map(error => explained(source, error)));
  const warnings: string[] = [];
  let hasTypeErrors = false;
  for (const source of sources) {
    const explain = (error: ts.Diagnostic) => explained(source, error);
    for (const { node, message, isWarning } of findUnsupported(source, program, isModule)) {
      (isWarning ? warnings : errors).push(place(source, node.getStart(), message));
    }
    errors.push(...syntaxErrors(source, program).map(explain));
    const mistyped = isModule ? [] : typeErrors(source, program).map(explain);
    const isFatal = check && !isJavaScript(source) && mistyped.length > 0;
    (isFatal ? errors : warnings).push(...mistyped);
    hasTypeErrors ||= isFatal;
  }
  if (errors.length) throw new UserError([...errors, ...(hasTypeErrors ? [NO_CHECK] : [])].join("\n"));
  const more = settings.rewriteFor ? [settings.rewriteFor(program)] : [];
  return {
    program,
    sources,
    warnings,
    modules: new Map([...sources, ...data].map(source =>
      [path.resolve(source.fileName), isJson(source) ? { code: jsonModule(source) } : emit(program, source, more)])),
  };
}

function emit(program: ts.Program, source: ts.SourceFile, more: Rewrite[]): { code: string; map?: string } {
  const output: { code: string; map?: string } = { code: "" };
  const statics: Rewrite = (node, factory) => staticFromItsClass(node, factory, program.getTypeChecker());
  const loops: Rewrite = (node, factory) => valuesOfObjects(node, factory, program.getTypeChecker());
  program.emit(source, (name, text) => {
    if (name.endsWith(".map")) output.map = JSON.stringify({
      ...(JSON.parse(text) as object), sources: [source.fileName],
    });
    else output.code = text.replace(/^\/\/# sourceMappingURL=.*/m, "");
  }, undefined, false, {
    before: [rewriting([...more, plainPrivateName, numberedMethodAsField, statics, loops, loopHeadApart, assembled])],
  });
  return output;
}

function hostFor(options: ts.CompilerOptions, standIns: Record<string, string> = {}): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  const read = host.getSourceFile.bind(host);
  host.readFile = file => standIns[path.resolve(file)] ?? readSource(file);
  host.getSourceFile = (file, ...rest) => {
    if (!/node_modules.*\.d\.ts$/.test(file)) return read(file, ...rest);
    if (!declarationCache.has(file)) declarationCache.set(file, read(file, ...rest));
    return declarationCache.get(file);
  };
  // A bare name is for the board's require(), so a package of that name must not answer to it.
  // And TypeScript would emit no file under node_modules, where a user's own may be.
  host.resolveModuleNameLiterals = (names, importer) => names.map(({ text }) => {
    const resolvedModule = text.startsWith(".")
      ? ts.resolveModuleName(text, importer, options, host).resolvedModule
      : undefined;
    return { resolvedModule: resolvedModule && { ...resolvedModule, isExternalLibraryImport: false } };
  });
  return host;
}

function explained(source: ts.SourceFile, { start = 0, messageText }: ts.Diagnostic): string {
  return place(source, start, ts.flattenDiagnosticMessageText(messageText, "\n  "));
}

function place(source: ts.SourceFile, position: number, message: string): string {
  const { line, character } = source.getLineAndCharacterOfPosition(position);
  return `${shownPath(path.resolve(source.fileName))}:${line + 1}:${character + 1}: ${message}`;
}
