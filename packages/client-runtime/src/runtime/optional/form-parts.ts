import { entriesOf, isJson, type Style } from '../base/route.js';
import { isCompound, isFile, toJson, toText } from '../base/values.js';
import { holdsFile, isNativeFile, type NativeFile } from './files.js';
import { toPairs } from './styles.js';

/** One part of a multipart body. */
export interface Part {
  name: string;
  /** Text, or a file in any of its forms. */
  content: string | object;
  type?: string | undefined;
  /** Every file has one, and no text. */
  filename?: string;
}

/** The part for a value. `listed` are the media types that its encoding allows. */
export function toPart(name: string, value: unknown, { mediaType: listed = '', file }: Style = {}): Part {
  const choices = listed.split(/\s*,\s*/).filter((choice) => /^[ -~]+$/.test(choice) && !choice.includes('*'));
  if (isFile(value) || isNativeFile(value) || (file && isCompound(value))) {
    const given = value as Partial<NativeFile>;
    const declared = choices.length === 1 && choices[0] !== 'application/octet-stream' ? choices[0] : undefined;
    const type = declared ?? (given.type || choices[0] || 'application/octet-stream');
    return { name, content: given, type, filename: given.name ?? 'blob' };
  }
  const type = choices[0] ?? (isCompound(value) ? 'application/json' : undefined);
  return { name, content: type && isJson(type) ? toJson(value) : toText(value), type };
}

const isLeaf = (value: unknown): boolean => !isCompound(value) || isNativeFile(value);

/** JSON cannot hold a file, so an object with one is spread over parts with names such as `receipt[scan]`. */
function nestedParts(name: string, value: unknown): Part[] {
  if (isLeaf(value)) return [toPart(name, value)];
  return entriesOf(value).flatMap(([key, item]) => nestedParts(`${name}[${key}]`, item));
}

/** The parts for a field of a form. */
export function toParts(name: string, value: unknown, field: Style): Part[] {
  const items = Array.isArray(value) ? entriesOf(value).map(([, item]) => item) : [value];
  if (items.some((item) => !isLeaf(item) && holdsFile(item))) {
    const hasOwnNames = field.style === 'form' && field.explode !== false && !Array.isArray(value);
    return hasOwnNames ? entriesOf(value).flatMap(([key, item]) => toParts(key, item, {})) : nestedParts(name, value);
  }
  if (field.style && !field.file && !items.some(holdsFile)) {
    return toPairs(name, value, field, String).map(([key, text]) => toPart(key, text));
  }
  return items.map((item) => toPart(name, item, field));
}
