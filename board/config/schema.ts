import fs from "node:fs";
import path from "node:path";
import Ajv, { type ErrorObject } from "ajv";
import { closest, distance } from "fastest-levenshtein";
import { BOARD } from "../paths";
import type { Document, Place } from "./document";

interface Schema {
  $ref?: string;
  description?: string;
  enum?: unknown[];
  properties?: Record<string, Schema>;
  items?: Schema | Schema[];
  definitions?: Record<string, Schema>;
}

const ajv = new Ajv({ allErrors: true, verbose: true, strict: false });

/** A function that checks a document against board/schemas/<name>.schema.json, whatever its letter case. */
export function schemaChecker<T>(name: string): (document: Document) => T {
  const root = JSON.parse(fs.readFileSync(path.join(BOARD, "schemas", `${name}.schema.json`), "utf8")) as Schema;

  function mendCase(document: Document, value: unknown, given: Schema | undefined, place: Place): unknown {
    const schema = given?.$ref ? root.definitions?.[path.posix.basename(given.$ref)] : given;
    const { items, properties } = schema ?? {};
    if (typeof value === "string") return schema?.enum?.find(choice => sameWord(choice, value)) ?? value;
    if (Array.isArray(value)) return value.map((item, i) => mendCase(document, item, Array.isArray(items) ? undefined : items, [...place, i]));
    if (typeof value !== "object" || value === null) return value;
    const mended = new Map<string, unknown>();
    for (const [written, item] of Object.entries(value)) {
      const key = Object.keys(properties ?? {}).find(known => sameWord(known, written)) ?? written;
      if (mended.has(key)) document.problem([...place, written], `this is "${key}" a second time; remove one`);
      mended.set(key, mendCase(document, item, properties && Object.hasOwn(properties, key) ? properties[key] : undefined, [...place, key]));
    }
    return Object.fromEntries(mended);
  }

  return document => {
    const value = mendCase(document, document.value, root, []);
    const validate = ajv.compile(root);
    validate(value);
    for (const error of validate.errors ?? []) explain(document, error);
    document.throwProblems();
    return value as T;
  };
}

function sameWord(known: unknown, written: string): boolean {
  return typeof known === "string" && known.toLowerCase() === written.toLowerCase();
}

/** "did you mean", if one of the choices is near; else all of them. */
export function suggest(written: string, choices: string[]): string {
  const word = written.slice(0, 40);
  const nearest = closest(word, choices);
  const isNear = word.length > 2 && distance(word, nearest) <= 2;
  return isNear ? `did you mean "${nearest}"?` : `use one of ${choices.join(", ")}`;
}

function explain(document: Document, { keyword, instancePath, params, parentSchema, data, message }: ErrorObject): void {
  const place: Place = instancePath.split("/").slice(1).map(step => (/^\d+$/.test(step) ? Number(step) : step.replace(/~1/g, "/").replace(/~0/g, "~")));
  const { properties = {}, description, enum: choices = [] } = parentSchema as Schema;
  const shown = JSON.stringify(data).slice(0, 40);
  if (keyword === "if" || keyword === "propertyNames") return;
  if (keyword === "additionalProperties") {
    const key = String(params.additionalProperty);
    document.problem([...place, key], `unknown key; ${suggest(key, Object.keys(properties).filter(known => known !== "$schema"))}`);
  } else if (keyword === "required") {
    const key = String(params.missingProperty);
    document.problem(place, `"${key}" is missing; add it. ${properties[key]?.description ?? description ?? ""}`.trim());
  } else if (keyword === "enum") {
    document.problem(place, `${shown} is not allowed; ${suggest(typeof data === "string" ? data : "", choices.map(String))}`);
  } else {
    document.problem(place, `${shown} ${message}. ${description ?? ""}`.trim());
  }
}
