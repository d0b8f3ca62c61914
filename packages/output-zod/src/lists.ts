import type { ArrayType, ListConstraints, TupleType } from '@tapweave/core';
import { printBounds, withChecks } from './checks.js';
import type { Context, Schema } from './context.js';
import { listText } from './layout.js';
import { bound } from './scalars.js';

function itemChecks({ uniqueItems, contains }: ListConstraints, context: Context): string[] {
  const checks = uniqueItems ? [context.call('uniqueItems')] : [];
  if (contains) {
    checks.push(
      context.call('contains', context.loose().print(contains.type).text, ...printBounds(contains.min, contains.max)),
    );
  }
  return checks;
}

export function printArray(type: ArrayType, context: Context): Schema {
  const lengths = bound('min', type.minItems || undefined) + bound('max', type.maxItems);
  return withChecks(
    { text: `z.array(${context.inner().print(type.items).text})${lengths}` },
    itemChecks(type, context),
    context,
  );
}

export function printTuple(type: TupleType, context: Context): Schema {
  const { items, rest, minItems = 0, maxItems = Infinity } = type;
  const positions = items.map(
    (item, index) => context.inner().print(item).text + (index < minItems ? '' : '.exactOptional()'),
  );
  const tail = rest ? `, ${context.inner().print(rest).text}` : '';
  const checks = itemChecks(type, context);
  if (minItems > items.length) checks.push(`z.minLength(${minItems})`);
  if (maxItems < (rest ? Infinity : items.length)) checks.push(`z.maxLength(${maxItems})`);
  return withChecks({ text: `z.tuple(${listText(positions)}${tail})` }, checks, context);
}
