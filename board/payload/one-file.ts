// A small build, its profile and its program as one script, which the Web IDE can send to RAM or to Flash.
import { parse } from "acorn";
import { simple } from "acorn-walk";
import type { Profile } from "../config/profile";
import type * as Join from "../driver/join";
import { literal } from "../espruino/literal";
import { BOOT_FILE, OWN_MODULES } from "../espruino/names";
import { cached } from "../host/cache";
import { VERSION } from "../host/paths";
import type { Program } from "../program/program";
import { withSocketPower } from "./sockets";
import { buildSmall, type SmallBuild, type SmallOptions } from "./small";

/**
 * The IDE fetches each module that it sees required, so those that are in the script are named in a way that it does
 * not see.
 */
function hideRequires(code: string, names: string[]): string {
  const spans: { start: number; end: number }[] = [];
  simple(parse(code, { ecmaVersion: "latest", allowReturnOutsideFunction: true }), {
    CallExpression({ callee, arguments: [name] }) {
      const isRequire = callee.type === "Identifier" && callee.name === "require";
      if (isRequire && name?.type === "Literal" && names.includes(String(name.value))) spans.push(name);
    },
  });
  return spans.sort((a, b) => b.start - a.start)
    .reduce((text, { start, end }) => `${text.slice(0, start)}(${text.slice(start, end)})${text.slice(end)}`, code);
}

/**
 * The driver as global statements, one a line. The board runs each line as it comes, and so never holds the source
 * twice. Their names start with `prefix`, which by itself names the module.
 */
function asGlobals(driver: string, prefix: string): string {
  const { onTree, reshape } = require("../driver/join") as typeof Join;
  const renamed = reshape(driver, [onTree(program => {
    for (const name of Object.keys(program.scope.bindings)) program.scope.rename(name, prefix + name);
    program.traverse({
      Identifier: name => void (name.node.name === "exports" && (name.node.name = prefix)),
    });
  })], true);
  return parse(renamed, { ecmaVersion: "latest" }).body.flatMap(statement => {
    const source = (node: { start: number; end: number }) => renamed.slice(node.start, node.end);
    return statement.type === "VariableDeclaration"
      ? statement.declarations.map(each => `var ${source(each)};`)
      : [source(statement)];
  }).join("\n");
}

export async function buildOneFile(
  profile: Profile,
  program: Program,
  options: SmallOptions = {},
): Promise<SmallBuild & { script: string }> {
  const small = await buildSmall(profile, program, { ...options, loaders: false });
  const { HT1621: driver, "HT1621-profile": ofProfile } = small.modules;
  const { [BOOT_FILE]: boot, ...modules } = withSocketPower(program, profile);
  const names = [...OWN_MODULES, ...Object.keys(modules)];
  let prefix = "_h";
  const isInUse = (code: string) => new RegExp(`(?<![\\w$])${prefix}`).test(code);
  while ([driver, ...Object.values(program.files)].some(isInUse)) prefix += "_";
  const script = [
    await cached("globals", [VERSION, driver, prefix], () => Promise.resolve(asGlobals(driver, prefix))),
    `Modules.addCached("HT1621",function(){exports=${prefix}});`,
    `Modules.addCached("HT1621-profile",function(){${ofProfile}});`,
    ...runWhenRequired(Object.entries(modules).map(([name, code]) => [name, hideRequires(code, names)]), `${prefix}_modules`),
    hideRequires(boot, names),
    "",
  ].join("\n");
  return { ...small, script };
}

/** Modules.addCached runs a module at once. So the modules wait in a table, and `require` looks there first. */
function runWhenRequired(modules: [name: string, code: string][], table: string): string[] {
  if (!modules.length) return [];
  return [
    `var ${table}={builtIn:require};`,
    ...modules.map(([name, code]) => `${table}[${literal(`#${name}`)}]=function(){${code}};`),
    `global.require=function(name){var code=${table}["#"+name];` +
      `if(code){Modules.addCached(name,code);delete ${table}["#"+name]}return ${table}.builtIn(name)};`,
  ];
}
