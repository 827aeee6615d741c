// What Espruino's Web IDE does to a program before it sends it, and a board cannot do by itself.
import ts from "typescript";
import { messageOf } from "../host/errors";
import { assemble } from "./assemble";
import { callOf } from "./lower/rewrite";

const NO_COMPILER = "needs the Web IDE's online compiler, which this build does not use";

function isCallOf(node: ts.Node, name: string): node is ts.CallExpression {
  if (!ts.isCallExpression(node)) return false;
  const callee = node.expression;
  const names = ts.isPropertyAccessExpression(callee) ? [callee.expression, callee.name] : [callee];
  return names.map(part => (ts.isIdentifier(part) ? part.text : "")).join(".") === name;
}

function machineCode({ arguments: values }: ts.CallExpression): Buffer {
  const texts = values.filter(ts.isStringLiteralLike);
  if (texts.length < Math.max(values.length, 2)) {
    throw new Error("give it a signature and lines of assembly, each as a plain string");
  }
  // The assembler knows the older syntax, in which an instruction that always sets the flags has no "s".
  const older = (line: string) => line.replace(/^(\s*)(add|sub|lsl|lsr|asr|and|eor|orr|bic|mvn|mul|mov)s\b/gm, "$1$2");
  return assemble(texts.slice(1).map(({ text }) => older(text)).join("\n"));
}

export function ideRefusal(node: ts.Node): string | undefined {
  if (isCallOf(node, "E.compiledC")) {
    return `E.compiledC ${NO_COMPILER}. Upload it from the IDE once, and paste in the E.nativeCall that dump() shows`;
  }
  const name = isCallOf(node, "require") ? node.arguments.at(0) : undefined;
  if (name && ts.isStringLiteralLike(name) && name.text.includes("://")) {
    const file = name.text.replace(/.*\/|(\.min)?\.js$/g, "");
    return `The build fetches nothing from the internet. Save that file as modules/${file}.js, and require("${file}")`;
  }
  try {
    if (isCallOf(node, "E.asm")) machineCode(node);
    return undefined;
  } catch (error) {
    return `E.asm: ${messageOf(error)}`;
  }
}

export function ideWarning(node: ts.Node): string | undefined {
  if (!ts.isExpressionStatement(node) || !ts.isStringLiteral(node.expression)) return undefined;
  if (node.expression.text !== "compiled") return undefined;
  return `"compiled" ${NO_COMPILER}, so this function runs as ordinary JavaScript. "jit" compiles on the board`;
}

/** `E.asm(signature, ...lines)` as the native call that it stands for. */
export function assembled(node: ts.Node, factory: ts.NodeFactory): ts.Node {
  if (!isCallOf(node, "E.asm")) return node;
  const code = callOf(factory, "atob", factory.createStringLiteral(machineCode(node).toString("base64")));
  return callOf(factory, "E.nativeCall", factory.createNumericLiteral(1), node.arguments[0], code);
}
