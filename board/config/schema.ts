import fs from "node:fs";
import path from "node:path";
import Ajv, { type ErrorObject, type ValidateFunction } from "ajv";
import { closest, distance } from "fastest-levenshtein";
import { BOARD } from "../host/paths";
import type { Document, Place } from "./document";

interface Schema {
  $ref?: string;
  description?: string;
  enum?: unknown[];
  properties?: Record<string, Schema>;
  items?: Schema | Schema[];
  definitions?: Record<string, Schema>;
}

/** A better message for a value that is not among the choices, if there is one. */
export type Hint = (place: Place, written: string) => string | undefined;

/** Finding every fault takes time that grows with their square, so that is done on only so many entries of each list. */
const EXAMINED = 200;

const OPTIONS = { verbose: true, strict: false, validateSchema: false, meta: false, code: { optimize: false } };

function abridged(value: unknown): unknown {
  if (Array.isArray(value)) return value.slice(0, EXAMINED).map(abridged);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).slice(0, EXAMINED).map(([key, item]) => [key, abridged(item)]));
}

/** A function that checks a document against board/schemas/<name>.schema.json, whatever its letter case. */
export function schemaChecker<T>(name: string, hint?: Hint): (document: Document) => T {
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

  let quick: ValidateFunction | undefined;
  let thorough: ValidateFunction | undefined;
  return document => {
    const value = mendCase(document, document.value, root, []);
    quick ??= new Ajv(OPTIONS).compile(root);
    if (!quick(value)) {
      thorough ??= new Ajv({ ...OPTIONS, allErrors: true }).compile(root);
      for (const error of (thorough(abridged(value)) ? quick.errors : thorough.errors) ?? []) explain(document, error, hint);
    }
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

function explain(document: Document, { keyword, instancePath, params, parentSchema, data, message, propertyName }: ErrorObject, hint?: Hint): void {
  if (keyword === "if" || keyword === "propertyNames") return;
  if (document.isFull) return document.problem([], "");
  const place: Place = instancePath.split("/").slice(1).map(step => (/^\d+$/.test(step) ? Number(step) : step.replace(/~1/g, "/").replace(/~0/g, "~")));
  const { properties = {}, description, enum: choices = [] } = parentSchema as Schema;
  const shown = JSON.stringify(data).slice(0, 40);
  if (keyword === "additionalProperties") {
    const key = String(params.additionalProperty);
    document.problem([...place, key], `unknown key; ${suggest(key, Object.keys(properties).filter(known => known !== "$schema"))}`);
  } else if (keyword === "required") {
    const key = String(params.missingProperty);
    document.problem(place, `"${key}" is missing; add it. ${properties[key]?.description ?? description ?? ""}`.trim());
  } else if (keyword === "enum") {
    const written = typeof data === "string" ? data : "";
    document.problem(place, hint?.(place, written) ?? `${shown} is not allowed; ${suggest(written, choices.map(String))}`);
  } else if (keyword === "pattern") {
    document.problem(propertyName === undefined ? place : [...place, propertyName.slice(0, 40)], `${shown} is not allowed. ${description ?? ""}`.trim());
  } else if (keyword === "maxItems") {
    document.problem(place, `the list is too long: ${String(params.limit)} is the most. ${description ?? ""}`.trim());
  } else {
    document.problem(place, `${shown} ${message}. ${description ?? ""}`.trim());
  }
}
