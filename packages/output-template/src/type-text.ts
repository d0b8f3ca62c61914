import type { Model, Type } from '@tapweave/core';
import { createResolver, type ModelNames, printType } from '@tapweave/typescript';
import { withoutNull } from './nullability.js';

/** What a type converter can call. */
export interface TypeTools {
  /** The converter itself, for the types inside a type. */
  convert(type: Type): string;
  /** The identifier of the declaration with this id. */
  nameOf(id: string): string;
  /** Follows references until a type is something else. */
  resolve(type: Type): Type;
}

/** Writes a type in another language. */
export type TypeConverter = (type: Type, tools: TypeTools) => string;

/**
 * A converter as data: text by kind of type, or by kind and format as in `string:date-time`.
 * In `array`, `map`, `nullable` and `reference`, `{}` stands for what is inside. `unknown` serves for all the rest.
 */
export type TypeTable = Record<string, string>;

function literalKind(value: unknown): string {
  return value === null ? 'null' : Number.isInteger(value) ? 'integer' : typeof value;
}

function tableConverter(table: TypeTable): TypeConverter {
  return (type, { convert, nameOf }) => {
    const entry = (keys: string[], inner?: () => string): string => {
      const key = [...keys, 'unknown'].find((candidate) => Object.hasOwn(table, candidate));
      if (key === undefined) throw new Error(`typeConverter has no entry "${keys.at(-1)}", and none for "unknown".`);
      return inner && key !== 'unknown' ? String(table[key]).replaceAll('{}', inner) : String(table[key]);
    };
    const scalar = (kind: string, format?: string): string =>
      entry([`${kind}:${format}`, kind, ...(kind === 'integer' ? ['number'] : [])]);
    switch (type.kind) {
      case 'string':
        return scalar('string', type.format);
      case 'number':
        return scalar(type.integer ? 'integer' : 'number', type.format);
      case 'literal':
        return scalar(literalKind(type.value));
      case 'array':
        return entry(['array'], () => convert(type.items));
      case 'map':
        return entry(['map'], () => convert(type.values));
      case 'reference':
        return Object.hasOwn(table, 'reference') ? entry(['reference'], () => nameOf(type.id)) : nameOf(type.id);
      case 'union': {
        const members = withoutNull(type.members);
        const [only, ...others] = new Set(members.map(convert));
        if (only === undefined || others.length > 0) return entry(['union']);
        const isNullable = members.length < type.members.length && Object.hasOwn(table, 'nullable');
        return isNullable ? entry(['nullable'], () => only) : only;
      }
      default:
        return entry([type.kind]);
    }
  };
}

/** Makes the tools of a model, whose `convert` writes TypeScript unless the user gave a converter. */
export function createTypeTools(model: Model, names: ModelNames, given?: TypeConverter | TypeTable): TypeTools {
  const converter = typeof given === 'object' ? tableConverter(given) : given;
  const ownNames = new Map(model.declarations.map(({ id, name }) => [id, name]));
  const tools: TypeTools = {
    nameOf: (id) => names.declarations.get(id) ?? ownNames.get(id) ?? 'unknown',
    resolve: createResolver(model),
    convert(type) {
      if (!converter) return printType(type, { reference: tools.nameOf, compact: true });
      const text: unknown = converter(type, tools);
      if (typeof text === 'string') return text;
      throw new Error(`typeConverter returned no text for a type of kind "${type.kind}".`);
    },
  };
  return tools;
}
