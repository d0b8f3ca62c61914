import type { ArrayType, TupleType } from '@tapweave/core';
import type { Spot } from '../members.js';
import type { Scope } from '../scope.js';
import { operand, type Printed, tight, unionOf } from './printed.js';
import { printed } from './types.js';

/** From this many positions in all its tuples, a list stays an array. */
const positionLimit = 30;

function frozen(text: string, { options }: Scope): Printed {
  return options.immutable ? { text: `readonly ${text}`, binds: 'operator' } : tight(text);
}

function printLengths({ minItems = 0, maxItems }: ArrayType, item: Printed): Printed | undefined {
  const min = Math.max(0, Math.ceil(minItems));
  const max = maxItems !== undefined && maxItems >= min ? Math.floor(maxItems) : undefined;
  const positions = max === undefined ? min : ((max + min) * (max - min + 1)) / 2;
  if (positions >= positionLimit || (min === 0 && max === undefined)) return undefined;
  const times = (length: number): string[] => Array.from({ length }, () => item.text);
  if (max === undefined) return tight(`[${[...times(min), `...${operand(item)}[]`].join(', ')}]`);
  return unionOf(Array.from({ length: max - min + 1 }, (_, extra) => tight(`[${times(min + extra).join(', ')}]`)));
}

export function printArray(type: ArrayType, spot: Spot, scope: Scope): Printed {
  const item = printed(type.items, spot, scope);
  return (scope.options.arrayLength && printLengths(type, item)) || frozen(`${operand(item)}[]`, scope);
}

/** Each described position is present, and there are further ones only if they are described too. */
export function printTuple({ items, rest }: TupleType, spot: Spot, scope: Scope): Printed {
  const positions = items.map((item) => printed(item, spot, scope).text);
  if (rest && rest.kind !== 'unknown') positions.push(`...${operand(printed(rest, spot, scope))}[]`);
  return frozen(`[${positions.join(', ')}]`, scope);
}
