// Small programs that must print the same on Espruino, once lowered, as they do under Node.
import path from "node:path";
import vm from "node:vm";
import ts from "typescript";
import { scratchFolder } from "./command";

const RETURNED_PROMISES = `const value = async (n: number) => n, fails = async (): Promise<number> => { throw "bad"; };
  const passOn = async (ok: boolean) => (ok ? value(1) : fails());
  async function retry(left: number): Promise<string> { try { return "" + await passOn(false); }
    catch { return left ? retry(left - 1) : "gave up"; } }
  (async () => out(await passOn(true), await retry(2),
    await { then: (resolve: (n: number) => void) => resolve(7) }))();`;

export const CORPUS = {
  "a string after a block that is skipped": `function kind(value: unknown, isQuiet: boolean) {
      if (!isQuiet) { for (const part of [1, 2]) out(part); }
      if (typeof value === "string") out("text"); else out("other");
    }
    kind("a", true); kind(1, true); kind("a", false);`,
  "a division after ++ or a keyword": `function tenths(n: number, sizes: { in: number }) {
      sizes.in /= 2;
      out(n++ / 10, 2 * n-- / 4, sizes.in / 2, n);
    }
    tenths(5, { in: 8 }); tenths(15, { in: 4 });`,
  "templates of undefined and null":
    "const reading: { t?: number } = {}; out(`T=${reading.t}${null}C`, `${1}${2}`, `${[1, 2]}`);",
  "keys that every object inherits": `
    function heater({ on = false, emit, ...rest }: { on?: boolean; emit?: number; level?: number } = {}) {
      out(on, emit, rest);
    }
    heater({ level: 2 }); heater({ on: true, emit: 1 });
    let clone; ({ clone = 5 } = {} as { clone?: number }); out(clone);`,
  "a promise that fails before it is awaited": `async function read() { throw new Error("no sensor"); }
    (async () => {
      const pending = read(), fine = Promise.resolve(7);
      // Node would end the test over a rejection that has no handler yet.
      if (typeof E == "undefined") pending.catch(() => 0);
      await new Promise<void>(done => setTimeout(done, 5));
      try { await pending; } catch { out("caught", await fine); }
    })();`,
  "a spread of 300 values": "const many: number[] = []; while (many.length < 300) many.push(many.length); " +
    "out(Math.max(...many), Math.min(5, ...many));",
  "an inherited static, and a numbered method": `class A { static n = 0; 1() { return "one"; } } class B extends A {}
    A.n = 2; out(B.n, new B()[1]());`,
  "arguments in a generator": "function* first(_: number) { yield arguments[0]; } out(first(4).next().value);",
  "super in a literal":
    'out({ __proto__: { hi: (end: string) => "b" + end }, hi() { return super.hi("o") + "o"; } }.hi());',
  "a closure in a loop's head":
    "const kept = []; for (let i = 0, f = () => i; i < 2; i++) kept.push(f); out(kept[1]());",
  "the value of an assignment through a setter": `
    const dial = { at: 0, set v(x: number) { this.at = Math.min(x, 9); }, get v() { return this.at; } };
    out(dial.v = 20, dial.v);`,
  destructuring: `const { a, b: [c, , d = 4], ...others } = { a: 1, b: [2, 3], e: 5, f: 6 };
    let [x, y] = [1, 2]; [x, y] = [y, x];
    const [first, ...rest] = [1, 2, 3];
    for (const [key, value] of Object.entries({ k: 1, l: 2 })) out(key, value);
    out(a, c, d, others, x, y, first, rest, (({ p = 3 }: { p?: number }) => p)({}));`,
  "spread and rest": `const sum = (first: number, ...more: number[]) => more.reduce((a, b) => a + b, first);
    const list = [1, 2];
    class Pair { constructor(public a?: number, public b?: number) {} }
    out(sum(1), sum(1, ...list, 3), [0, ...list, ...new Uint8Array([7])], [..."ab"], { ...{ a: 1 }, b: 2, ...{ a: 3 } },
      Math.max(...list), new Pair(...list).b, new Date(...([2020, 1, 5] as [number, number, number])).getMonth());`,
  "defaults and computed keys": `function f(a = 1, b = a * 2) { return [a, b]; }
    const key = "k";
    out(f(), f(5), f(undefined, 0), { [key + 1]: 1, [key]() { return 2; } }.k1);`,
  operators: `const some: any = { a: { b: () => 1 }, zero: 0 }; let n: any = null;
    n ??= 2; n ||= 3; n &&= n + 1; n **= 2;
    out(some?.a?.b?.(), some.x?.y.z, some.zero ?? 9, some.x?.(), 2 ** 10, 10 ** 10, 2 ** -1, n, 1_000, 0b101,
      \`\${n}!\`);`,
  hoisting: `out(early(), typeof later);
    function early() { return inner(); function inner() { return 1; } }
    function later() {}
    function shadow() { v = 1; var v; return v; }
    let v = 5; out(shadow(), v);
    switch (v) { case 5: out(inCase()); break; default: function inCase() { return 2; } }`,
  "closures over loop variables": `const calls: (() => unknown)[] = [];
    for (let i = 0; i < 4; i++) { if (i == 1) continue; if (i == 3) break; calls.push(() => i); }
    for (const word of ["a", "b"]) calls.push(() => word);
    for (const key in { p: 1, q: 2 }) calls.push(() => key);
    { const calls = 1; out(calls); }
    out(calls.map(call => call()));`,
  "switches and labels": `function kind(n: number) { let s = "";
    switch (n) { case 1: s += "a"; default: s += "d"; case 2: s += "b"; break; case 3: s += "c"; } return s; }
    out([1, 2, 3, 4].map(kind));
    outer: for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) {
      if (j == 2) continue outer; if (i == 2) break outer; out(i, j);
    }`,
  classes: `class A { v = 1; list: number[] = []; static made = 0; #own = 7; constructor() { A.made++; }
    get own() { return this.#own; } name() { return "A"; } }
    class B extends A { w = 2; name() { return super.name() + "B"; } }
    class C extends B { twice = () => this.w * 2; name() { return super.name() + "C"; } }
    const [one, two] = [new C(), new C()]; one.list.push(1);
    out(one.v, one.w, two.list, one.name(), one.own, A.made, one instanceof A, two.twice.call(null));`,
  "static members": `class A { static n = 2; static make() { return new this(); } static { A.n++; }
    get v() { return 1; } }
    class B extends A { get v() { return 5; } }
    out(B.n, B.make() instanceof B, B.make().v);`,
  "corners of the interpreter": `
    const empty = () => ({ p: undefined, inner: { q: undefined } }), table: any = { a: 1 }, keys = ["a"];
    const { p } = empty();
    if (p) out([1, , 3]);
    out(p, empty().inner.q, empty()?.p, table[(keys.push("b"), keys[0])], [1, , 3].length);`,
  "rest parameters inside others": `const partial = (f: (...all: number[]) => unknown, ...first: number[]) =>
      (...more: number[]) => f(...first, ...more);
    class Base { constructor(..._: number[]) {} }
    class Sum extends Base { add = (...terms: number[]) => terms; }
    function outer(...given: number[]) { function inner() { return arguments.length; }
      return [given, (inner as any)(1), arguments.length]; }
    out(partial((...all) => all, 1, 2)(3), new Sum(7, 8).add(9), outer(4, 5, 6));`,
  "spread of getters, and of nothing": `
    const dial = { n: 2, get twice() { return this.n * 2; } }, copy = { ...dial }, absent = dial.n > 5;
    dial.n = 9;
    const of = { ...(absent && dial), ...(undefined as object | undefined), of: 1 };
    out(copy.twice, { ...dial, n: 0 }.twice, of);`,
  "left to right": `let n = 1, m = 1;
    const next = () => ++n, reader = {
      at: 1, read() { return ++this.at; }, twice() { return this.at * 10 + this.read() + (this.at - this.read()); } };
    out(n + next(), n == next(), n < next(), reader.at + reader.read(), reader.twice());
    n += next(); m += m++ + m; reader.at *= reader.read();
    let text = "a";
    const list = [1], bump = () => ++list[0], grow = () => (text += "b");
    out(n, m, reader.at, list[0] + bump(), text + grow());`,
  errors: `class Oops extends Error { constructor(public code: number) { super("oops"); } }
    try { throw new Oops(3); } catch (error) {
      out(error instanceof Oops, error instanceof Error, (error as Oops).message, (error as Oops).code);
    } finally { out("finally"); }
    try { JSON.parse("{"); } catch { out("caught"); }`,
  "enums and namespaces": `enum Colour { Red, Green = 5, Blue } const enum Size { Big = 9 }
    namespace Space { export const x = 1; }
    out(Colour.Blue, Colour[5], Size.Big, Space.x);`,
  "async and await": `const wait = <T>(value: T) => new Promise<T>(resolve => setTimeout(() => resolve(value), 5));
    class Job { n = 1; async run() { for (let i = 0; i < 3; i++) this.n += await wait(i); return this.n; } }
    async function fails() { await wait(0); throw new Error("no"); }
    (async () => {
      out(await new Job().run(), await 5, await Promise.all([wait(1), wait(2)]));
      try { await fails(); } catch (error) { out((error as Error).message); } finally { out("done"); }
      for (const each of [1, 2]) switch (await wait(each)) { default: out("other"); break; case 1: out("one"); }
    })();
    out("first");`,
  "await in try, catch and finally": `
    const wait = (value?: unknown) => new Promise(resolve => setTimeout(() => resolve(value), 5));
    async function steps(how: string, ...more: number[]) {
      for (let turn = 0; turn < 2; turn++) {
        try {
          try { await wait(); if (how == "throw") throw "thrown"; if (how == "return") return more;
            if (how == "break") break; if (how == "skip") continue; }
          finally { out(await wait("inner")); }
          await Promise.reject("refused");
        } catch (error) { out(error, turn); if (how == "throw") throw await wait("again"); }
        finally { out("outer"); if (how == "replace") return "replaced"; }
      }
      return how;
    }
    async function early(): Promise<void> { throw "early"; }
    (async () => {
      for (const how of ["throw", "return", "break", "skip", "replace"])
        try { out(await steps(how, 1)); } catch (error) { out(error); }
      try { await early(); } catch (error) { out(error); }
    })();`,
  "await in a loop whose variable a closure keeps": `const calls: (() => number)[] = [];
    async function turns(stop: string) {
      for (const ms of [1, 2]) for (let i = 0; i < 3; i++) {
        calls.push(() => 10 * ms + i);
        if (i == 0) continue;
        try { await new Promise(resolve => setTimeout(resolve, ms + i)); if (stop == "throw") throw ms + i; }
        finally { out(ms, i); }
        if (stop == "break") break;
        if (stop == "return") return i;
      }
      return "end";
    }
    (async () => {
      for (const stop of ["", "break", "return", "throw"])
        try { out(await turns(stop)); } catch (error) { out("caught", error); }
      out(calls.map(call => call()));
    })();`,
  "ways out of try and finally": `const fail = (text: string) => { throw text; };
    const ways: (() => unknown)[] = [
      () => { try { out("in"); } finally { fail("a"); } return "lost"; },
      () => { try { return 1; } finally { return 2; } },
      () => { try { fail("x"); } finally { return 3; } },
      () => { try { return 1; } finally { throw "b"; } },
      () => { try { fail("c"); } finally { try { fail("inner"); } catch {} } },
      () => { try { fail("x"); } catch { return fail("d"); } finally { out("after catch"); } },
      () => { let n = 4; try { try { return n; } finally { n++; } } finally { out(n); } },
      () => { let i = 0; for (; i < 3; i++) try { continue; } finally { if (i) break; } return i; },
      () => {
        let s = "";
        outer: for (const i of [0, 1, 2]) for (;;) try {
          switch (i) { case 0: continue outer; case 1: break; default: break outer; }
          s += [1].map(n => { return n; }); break;
        } finally { s += "f"; }
        return s;
      },
      () => { let s = "g"; try { return s; } finally { s += "h"; } },
    ];
    for (const way of ways) try { out(way()); } catch (error) { out("threw", error); }`,
  "async functions that return promises": RETURNED_PROMISES,
  "the same beside a generator": `function* unused() {} ${RETURNED_PROMISES}`,
  "generators inside async functions, and loops of both": `(async () => {
      const calls: (() => unknown)[] = [];
      function* kept() { for (let i = 0; i < 2; i++) { calls.push(() => i); yield i; } }
      for (const n of kept()) for (let k = 0; k < 3; k++) { if (k == 1) continue; calls.push(() => [n, k]);
        if (await n) break; }
      const one = function* () { yield 1; };
      try { for (const n of one()) { calls.push(() => n); await Promise.reject("no"); } } catch (error) { out(error); }
      out(calls.map(call => call()));
    })();`,
  generators: `function* count(to: number) { for (let i = 0; i < to; i++) yield i; }
    for (const n of count(2)) out(n);
    for (const n of [5, 6]) out(n);
    function* endless() { try { for (;;) yield* "ab"; } finally { out("closed"); } }
    for (const letter of "xy") out(letter);
    const [a, b, c] = endless(), [first, ...rest] = "123";
    out([...count(3)], count(1).next().value, a, b, c, first, rest, [...new Uint8Array([4])]);`,
};

const OUT = `function out(...values: unknown[]) { console.log("> " + values.map(value => (value === undefined ? ` +
  `"undefined" : JSON.stringify(value).replace(/ /g, ""))).join(" ")); }\n`;

export function corpusFile(name) {
  return path.join(scratchFolder({ "program.ts": OUT + CORPUS[name] }), "program.ts");
}

/** The lines that the program has printed, among whatever else a console shows. */
export function printedIn(output) {
  return output.match(/> [^\r\n]*|Uncaught.*/g);
}

/** What Node prints when only the types are taken away. */
export async function printedByNode(name) {
  const lines = [];
  const { outputText } = ts.transpileModule(OUT + CORPUS[name], {
    compilerOptions: { target: ts.ScriptTarget.ES2022 },
  });
  let timers = 0;
  const later = (callback, ms) => (timers++, setTimeout(() => (timers--, callback()), ms));
  vm.runInNewContext(outputText, { console: { log: line => lines.push(line) }, setTimeout: later });
  do await new Promise(resolve => setTimeout(resolve, 10));
  while (timers);
  return lines;
}
