import type { Panel } from "HT1621";

/** JavaScript for a JSON value, in ASCII, so that no name in it can become code or upset an upload. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, character => {
    const code = character.charCodeAt(0).toString(16);
    return code.length <= 2 ? `\\x${code.padStart(2, "0")}` : `\\u${code.padStart(4, "0")}`;
  });
}

/**
 * A panel without the keys that are for people. Each digit is built when it is read: all at once, a large
 * panel's would take 500 variables, which an ESP8266 does not have.
 */
export function panelLiteral({ bias, commons, digits, rows, icons }: Panel): string {
  const bare = (value: unknown) => literal(value).replace(/"(\w+)":/g, "$1:");
  const lazyDigits = `[${digits.map(digit => `()=>(${bare(digit)})`).join()}]` +
    ".reduce((all,get,i)=>(all.push(0),Object.defineProperty(all,i,{get:get}),all),[])";
  return `${bare({ bias, commons, rows }).slice(0, -1)},digits:${lazyDigits},icons:${literal(icons ?? {})}}`;
}
