import type { ArrayType, Check, MapType, NumberType, ObjectType, StringType, TupleType, Type } from '@tapweave/core';
import { formats, isDateTime } from './formats.js';
import {
  fingerprint,
  isObject,
  type Sample,
  type Scope,
  targetOf,
  typeOfItem,
  typesOfKey,
  wireNameOf,
} from './scope.js';

const deepest = 400;

const within = (count: number, min = -Infinity, max = Infinity): boolean => count >= min && count <= max;

export function isString(value: string, type: StringType, { patterns }: Scope): boolean {
  return (
    ((!type.minLength && type.maxLength === undefined) || within([...value].length, type.minLength, type.maxLength)) &&
    (formats.get(type.format ?? '')?.test(value) ?? true) &&
    (type.pattern === undefined || patterns.test(type.pattern, value))
  );
}

export function isNumber(value: number, type: NumberType): boolean {
  const { exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity } = type;
  const ratio = type.multipleOf ? value / type.multipleOf : 0;
  return (
    (!type.integer || Number.isSafeInteger(value)) &&
    (type.format !== 'int32' || within(value, -(2 ** 31), 2 ** 31 - 1)) &&
    within(value, type.minimum, type.maximum) &&
    value > exclusiveMinimum &&
    value < exclusiveMaximum &&
    Math.abs(ratio - Math.round(ratio)) <= 2 * Number.EPSILON * Math.abs(ratio)
  );
}

/** Whether a value meets a type. It is false too where finding out would take too long. */
export function satisfies(root: Sample, rootType: Type, scope: Scope): boolean {
  const { budget } = scope;
  if (rootType.kind === 'string' && typeof root === 'string' && !rootType.checks)
    return --budget.steps >= 0 && isString(root, rootType, scope);
  let isCutShort = false;
  let depth = 0;

  function isList(items: Sample[], type: ArrayType | TupleType): boolean {
    const { contains } = type;
    return (
      within(items.length, type.minItems, type.maxItems) &&
      items.every((item, index) => meets(item, typeOfItem(type, index))) &&
      (!type.uniqueItems || new Set(items.map(fingerprint)).size === items.length) &&
      (!contains || within(items.filter((item) => meets(item, contains.type)).length, contains.min ?? 1, contains.max))
    );
  }

  function isRecord(value: { [key: string]: Sample }, type: ObjectType | MapType): boolean {
    const keys = Object.keys(value);
    return (
      within(keys.length, type.minProperties, type.maxProperties) &&
      (type.kind === 'map' || type.properties.every((one) => !one.required || Object.hasOwn(value, wireNameOf(one)))) &&
      keys.every(
        (key) => (!type.keys || meets(key, type.keys)) && meetsAll(value[key] ?? null, typesOfKey(type, key, scope)),
      )
    );
  }

  function meetsAll(value: Sample, types: Type[]): boolean {
    for (const type of types) if (!meets(value, type)) return false;
    return true;
  }

  /** Whether some part of a type that applies to the value describes this key or position. */
  function describes(value: Sample, key: string | number, type: Type | undefined, level: number): boolean {
    if (!type || level > 20 || --budget.steps < 0) return false;
    const inner = (part: Type | undefined): boolean => describes(value, key, part, level + 1);
    const isStated = (part: Type): boolean => !(part.kind === 'unknown' && part.implied);
    const inChecks = (type.checks ?? []).some((check) => {
      if (check.kind !== 'if') return check.kind === 'matches' && inner(check.type);
      return meets(value, check.condition) ? inner(check.condition) || inner(check.whenTrue) : inner(check.whenFalse);
    });
    if (inChecks) return true;
    if (type.kind === 'reference') return inner(targetOf(type.id, scope));
    if ('members' in type) return type.members.some((member) => inner(member) && meets(value, member));
    if (typeof key === 'number')
      return (type.kind === 'array' || type.kind === 'tuple') && isStated(typeOfItem(type, key));
    return (type.kind === 'object' || type.kind === 'map') && typesOfKey(type, key, scope).some(isStated);
  }

  function passes(value: Sample, check: Check, owner: Type): boolean {
    const isCovered = (key: string | number, inner: Sample, rest: Type): boolean =>
      describes(value, key, owner, 0) || meets(inner, rest);
    switch (check.kind) {
      case 'matches':
        return meets(value, check.type);
      case 'not':
        return !meets(value, check.type);
      case 'if': {
        const branch = meets(value, check.condition) ? check.whenTrue : check.whenFalse;
        return !branch || meets(value, branch);
      }
      case 'unevaluatedProperties':
        return !isObject(value) || Object.entries(value).every(([key, inner]) => isCovered(key, inner, check.type));
      case 'unevaluatedItems':
        return !Array.isArray(value) || value.every((item, index) => isCovered(index, item, check.type));
      case 'unsupported':
        return true;
    }
  }

  function hasShape(value: Sample, type: Type): boolean {
    const otherType = type.implied === true;
    switch (type.kind) {
      case 'never':
      case 'undefined':
        return false;
      case 'boolean':
        return typeof value === 'boolean';
      case 'binary':
        return typeof value === 'string';
      case 'date':
        return value instanceof Date || (typeof value === 'string' && isDateTime(value));
      case 'literal':
        return value === type.value;
      case 'string':
        return typeof value === 'string' ? isString(value, type, scope) : otherType;
      case 'number':
        return typeof value === 'number' ? isNumber(value, type) : otherType;
      case 'array':
      case 'tuple':
        return Array.isArray(value) ? isList(value, type) : otherType;
      case 'object':
      case 'map':
        return isObject(value) ? isRecord(value, type) : otherType;
      case 'union':
        return type.exclusive
          ? type.members.filter((member) => meets(value, member)).length === 1
          : type.members.some((member) => meets(value, member));
      case 'intersection':
        return meetsAll(value, type.members);
      case 'reference':
        return meets(value, targetOf(type.id, scope));
      case 'raw':
        return !type.replaces || meets(value, type.replaces);
      default:
        return true;
    }
  }

  function meets(value: Sample, type: Type): boolean {
    isCutShort ||= depth > deepest || --budget.steps < 0;
    if (isCutShort) return false;
    if (type.kind === 'string' && typeof value === 'string' && !type.checks) return isString(value, type, scope);
    depth++;
    const result = hasShape(value, type) && (type.checks?.every((check) => passes(value, check, type)) ?? true);
    depth--;
    return result;
  }

  return meets(root, rootType) && !isCutShort;
}
