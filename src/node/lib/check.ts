// Checks of arguments. Each gives its value as the addon takes it, or throws as Node.js's own
// functions do.
import { fileURLToPath } from 'node:url';
import { inspect, types } from 'node:util';

/** `name` is what messages call the value. */
export type Check<T> = (value: unknown, name: string) => T;
/** A check for each member of `T`. */
export type Shape<T> = Record<keyof T, Check<unknown>>;
export type Checked<S extends Shape<S>> = { [Key in keyof S]: ReturnType<S[Key]> };

const MOST_INT32 = 2 ** 31 - 1;

function complaint(name: string, expected: string, value: unknown): string {
  const shown = inspect(value, { depth: 0, maxArrayLength: 4, maxStringLength: 40 });
  return `${name} must be ${expected}, not ${shown}`;
}

export function wrongType(name: string, expected: string, value: unknown): TypeError {
  const error = new TypeError(complaint(name, expected, value));
  return Object.assign(error, { code: 'ERR_INVALID_ARG_TYPE' });
}

export function wrongValue(message: string): TypeError {
  return Object.assign(new TypeError(message), { code: 'ERR_INVALID_ARG_VALUE' });
}

export function that<T>(expected: string, holds: (value: unknown) => boolean): Check<T> {
  return (value, name) => {
    if (!holds(value)) throw wrongType(name, expected, value);
    return value as T;
  };
}

export const boolean = that<boolean>('true or false', (value) => typeof value === 'boolean');
export const string = that<string>('a string', (value) => typeof value === 'string');
export const bytes = that<Uint8Array>('a Buffer or Uint8Array', types.isUint8Array);
export const object = that<Record<PropertyKey, unknown>>(
  'an object',
  (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
);
const array = that<unknown[]>('an array', Array.isArray);

export function callback<T>(): Check<T> {
  return that('a function', (value) => typeof value === 'function');
}

export function numberThat(expected: string, holds: (value: number) => boolean): Check<number> {
  return (value, name) => {
    if (typeof value !== 'number') throw wrongType(name, expected, value);
    if (holds(value)) return value;
    const error = new RangeError(complaint(name, expected, value));
    throw Object.assign(error, { code: 'ERR_OUT_OF_RANGE' });
  };
}

export const finite = numberThat('a finite number', Number.isFinite);
export const positive = numberThat('a finite number above 0', (n) => n > 0 && n < Infinity);
export const notNegative = numberThat('a finite number from 0', (n) => n >= 0 && n < Infinity);

export function integer(least: number, most = MOST_INT32): Check<number> {
  return numberThat(
    `an integer from ${least} to ${most}`,
    (n) => Number.isInteger(n) && n >= least && n <= most,
  );
}

export const path: Check<string> = (value, name) => {
  if (value instanceof URL) return path(fileURLToPath(value), name);
  if (typeof value !== 'string') throw wrongType(name, 'a path or a file URL', value);
  if (value.includes('\0')) throw wrongValue(`${name} must not hold a null character`);
  return value;
};

/** Gives the index of the name, which is the number of the library's enumerator. */
export function oneOf(names: readonly string[]): Check<number> {
  return (value, name) => {
    const index = names.indexOf(value as string);
    if (index >= 0) return index;
    throw wrongValue(complaint(name, `one of '${names.join("', '")}'`, value));
  };
}

export function listOf<T>(check: Check<T>): Check<T[]> {
  return (value, name) => Array.from(array(value, name), (item, i) => check(item, `${name}[${i}]`));
}

/** Gives what one of our classes keeps under `key`. */
export function holderOf<T>(key: symbol, expected: string): Check<T> {
  return (value, name) => {
    const held = (value as Record<symbol, T | undefined> | null | undefined)?.[key];
    if (held === undefined) throw wrongType(name, expected, value);
    return held;
  };
}

/** An object that has all of these members. It may have others, as a `DOMMatrix` does. */
export function struct<S extends Shape<S>>(shape: S): Check<Checked<S>> {
  const members = Object.entries<Check<unknown>>(shape);
  return (value, name) => {
    const given = object(value, name);
    const checked = members.map(([key, check]) => [key, check(given[key], `${name}.${key}`)]);
    return Object.fromEntries(checked) as Checked<S>;
  };
}

export function optional<T>(check: Check<T>): Check<T | undefined> {
  return (value, name) => (value === undefined ? undefined : check(value, name));
}

function refuseOption(name: string): void {
  throw wrongValue(`${name} is not an option`);
}

/** An object of options. It, and any of its members, may be left out or be null. */
export function options<S extends Shape<S>>(
  shape: S,
  onUnknown: (name: string) => void = refuseOption,
): Check<Partial<Checked<S>>> {
  const checks = new Map(Object.entries<Check<unknown>>(shape));
  return (value, name) => {
    const checked: Record<string, unknown> = {};
    const given = object(value ?? {}, name);
    for (const key in given) {
      const member = given[key];
      if (member === undefined || member === null) continue;
      const check = checks.get(key);
      if (check) {
        checked[key] = check(member, `${name}.${key}`);
      } else {
        onUnknown(`${name}.${key}`);
      }
    }
    return checked as Partial<Checked<S>>;
  };
}

const BYTE_ORDER_MARK = '\uFEFF';

/** The contents of a file, as text or as bytes. */
export const source: Check<string | Uint8Array> = (value, name) => {
  // A string reaches the library as UTF-8. The mark overrules any encoding that it declares.
  if (typeof value === 'string') return value.startsWith('<?xml') ? BYTE_ORDER_MARK + value : value;
  if (types.isUint8Array(value)) return value;
  if (types.isAnyArrayBuffer(value)) return new Uint8Array(value);
  throw wrongType(name, 'a string, Buffer, Uint8Array or ArrayBuffer', value);
};
