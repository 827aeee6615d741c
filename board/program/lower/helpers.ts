// Run-time support for lowered code, where TypeScript's own leans on something that Espruino lacks.
import type { MemberExpression, Program } from "acorn";
import { simple } from "acorn-walk";
import { ASYNC_HELPERS } from "./async";
import { GENERATOR_HELPERS } from "./generators";
import { expression, replace, statements, usesName } from "./tree";

const ERRORS = ["Error", "TypeError", "SyntaxError", "ReferenceError"];

/** Each goes into a program only if the program names it, and then replaces TypeScript's helper of that name. */
const HELPERS: Record<string, string> = {
  // TypeScript's takes no string, and skips the holes of an array.
  __spreadArray: `function __spreadArray(to, from) {
    var all = to.slice();
    for (var i = 0; i < from.length; i++) all.push(from[i]);
    return all;
  }`,
  // Espruino's Object.assign copies a getter, and not its value.
  __assign: `function __assign(to) {
    for (var i = 1; i < arguments.length; i++) {
      var from = arguments[i];
      if (from && typeof from == "object")
        for (var key in from) if (Object.prototype.hasOwnProperty.call(from, key)) to[key] = from[key];
    }
    return to;
  }`,
  // On Espruino a function inherits nothing, so static members are copied.
  __extends: `function __extends(Derived, Base) {
    for (var name in Base) if (name != "prototype") Derived[name] = Base[name];
    Derived.prototype = Object.create(Base.prototype);
    Derived.prototype.constructor = Derived;
  }`,
  // For loops.ts. Whatever has a length or is a generator is left to TypeScript's loop.
  __listed: `function __listed(source) {
    if (!source || typeof source != "object" || source.length !== undefined || source.next) return source;
    var keys = Object.keys(source);
    for (var i = 0; i < keys.length; i++) keys[i] = source[keys[i]];
    return keys;
  }`,
  // For gaps.ts. The parameter keeps the holder alive until its property has been read.
  __property: "function __property(holder, key) { return holder[key]; }",
  // For modern.ts. A destructured key that the object only inherits counts as missing.
  __own: "function __own(value, inherited) { return value === inherited ? undefined : value; }",
  // A call takes 256 arguments at most.
  __extreme: `function __extreme(pick, values) {
    var best = pick();
    for (var i = 0; i < values.length; i++) best = pick(best, values[i]);
    return best;
  }`,
  // For order.ts. A string is copied, since += changes one in place.
  __value: 'function __value(value) { return typeof value == "string" ? value + "" : value; }',
  // Espruino's `new` ignores the arguments that a function is bound to. The list starts with an unused `this`.
  __construct: `function __construct(Class, list) {
    var values = [];
    for (var i = 1; i < list.length; i++) values.push("list[" + i + "]");
    return eval("new Class(" + values + ")");
  }`,
  // Up to 2v22, Object.defineProperty refuses arrays.
  __makeTemplateObject: "function __makeTemplateObject(cooked, raw) { cooked.raw = raw; return cooked; }",
  // Espruino's Math.pow(10, 10) is not exact.
  __pow: `function __pow(base, exponent) {
    if (exponent % 1 || !(Math.abs(exponent) <= 1024)) return Math.pow(base, exponent);
    var result = 1;
    for (var left = Math.abs(exponent); left; left >>= 1) {
      if (left & 1) result *= base;
      base *= base;
    }
    return exponent < 0 ? 1 / result : result;
  }`,
  // Calling Error gives a new object, which would be no instance of the subclass.
  __errorBase: `function __errorBase(Native, name) {
    function Base(message) { this.message = message === undefined ? "" : message; }
    Base.prototype = Object.create(Native.prototype);
    Base.prototype.name = name;
    Base.prototype.toString = function () { return this.name + ": " + this.message; };
    return Base;
  }`,
};

function usesProperty({ property, computed }: MemberExpression, name: string): boolean {
  return !computed && property.type === "Identifier" && property.name === name;
}

/** Points calls at what Espruino 2v19 has, and adds the helpers that are then in use. */
export function addHelpers(program: Program, hasGenerators: boolean): void {
  const helpers = { ...HELPERS, ...ASYNC_HELPERS, ...(hasGenerators && GENERATOR_HELPERS) };
  const boardModules = new Set<string>();
  simple(program, {
    VariableDeclarator({ id, init }) {
      if (id.type === "Identifier" && init?.type === "CallExpression" && init.callee.type === "Identifier" &&
        init.callee.name === "require") {
        boardModules.add(id.name);
      }
    },
    Identifier(node) {
      if (node.name === "globalThis") node.name = "global";
    },
    MemberExpression(node) {
      if (node.object.type !== "Identifier" || node.computed || node.property.type !== "Identifier") return;
      const [holder, member] = [node.object.name, node.property.name];
      if (holder === "Math" && member === "pow") replace(node, expression("__pow"));
      else if (holder === "console" && ["warn", "error", "info", "debug"].includes(member)) node.property.name = "log";
      // A module of the board's is its own default export.
      else if (member === "default" && boardModules.has(holder)) replace(node, node.object);
    },
    // TypeScript lowers `new A(...list)` to `new (A.bind.apply(A, list))()`.
    NewExpression(node) {
      const { callee } = node;
      const applied = callee.type === "CallExpression" && callee.callee.type === "MemberExpression"
        ? callee.callee.object
        : undefined;
      if (callee.type !== "CallExpression" || applied?.type !== "MemberExpression" || !usesProperty(applied, "bind")) {
        return;
      }
      replace(node, { ...callee, callee: expression("__construct"), arguments: [applied.object, callee.arguments[1]] });
    },
    CallExpression(node) {
      const { callee, arguments: [base, values] } = node;
      // TypeScript lowers `Math.max(...values)` to `Math.max.apply(Math, values)`.
      const applied = callee.type === "MemberExpression" && usesProperty(callee, "apply") ? callee.object : undefined;
      const isExtreme =
        applied?.type === "MemberExpression" && ["max", "min"].some(name => usesProperty(applied, name));
      if (isExtreme && base?.type === "Identifier" && base.name === "Math") {
        return replace(node, { ...expression("__extreme()"), arguments: [applied, values] });
      }
      // A lowered class is a function that is called at once, with its base class.
      const isClass =
        callee.type === "FunctionExpression" && callee.params.length === 1 && usesName(callee, "__extends");
      if (isClass && base?.type === "Identifier" && ERRORS.includes(base.name)) {
        replace(base, expression(`__errorBase(${base.name}, "${base.name}")`));
      }
    },
  });

  program.body = program.body.filter(node => {
    const id = node.type === "VariableDeclaration" ? node.declarations[0].id : undefined;
    return !(id?.type === "Identifier" && (Object.hasOwn(helpers, id.name) ||
      (id.name === "__generator" && !hasGenerators)));
  });
  const used = Object.keys(helpers).filter(name => usesName(program, name));
  program.body.unshift(...statements(used.map(name => helpers[name]).join("")));
}
