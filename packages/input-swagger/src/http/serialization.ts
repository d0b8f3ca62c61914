import type { ParameterLocation, Serialization, Style } from '@tapweave/core';
import type { Place } from '../context.js';
import { type Fields, isFields, isTrue, textOf } from '../fields.js';
import { problems } from '../problems.js';

/** The styles that each location allows, its default first. */
const styles: Record<ParameterLocation, [Style, ...Style[]]> = {
  path: ['simple', 'label', 'matrix'],
  query: ['form', 'spaceDelimited', 'pipeDelimited', 'tabDelimited', 'deepObject'],
  querystring: ['form'],
  header: ['simple'],
  cookie: ['form', 'cookie'],
};

const delimitedStyles = new Map<unknown, Style>([
  ['ssv', 'spaceDelimited'],
  ['tsv', 'tabDelimited'],
  ['pipes', 'pipeDelimited'],
]);

function readCollectionFormat(node: Fields, location: ParameterLocation): Serialization {
  const [usual] = styles[location];
  const style = delimitedStyles.get(node.collectionFormat) ?? usual;
  const isList = textOf(node.type)?.toLowerCase() === 'array' || node.collectionFormat !== undefined;
  const explode = style === 'form' && (!isList || node.collectionFormat === 'multi');
  const itemStyle = isFields(node.items) && delimitedStyles.get(node.items.collectionFormat);
  return itemStyle ? { style, explode, itemStyle } : { style, explode };
}

/** How a parameter or form field is written, with the defaults of its location and version. */
export function readSerialization({ node, at, scope }: Place<Fields>, location: ParameterLocation): Serialization {
  if (node.style === undefined && (scope.run.version === 2 || node.collectionFormat !== undefined)) {
    return readCollectionFormat(node, location);
  }
  const allowed = styles[location];
  const stated = allowed.find((style) => style === node.style);
  if (!stated && node.style != null) {
    const details = { field: 'style', value: textOf(node.style) ?? '', allowed };
    scope.run.report(problems['unknown-value'](details, `${at}/style`));
  }
  const style = stated ?? allowed[0];
  const explode = node.explode == null ? style === 'form' || style === 'cookie' : isTrue(node.explode);
  return isTrue(node.allowReserved) ? { style, explode, allowReserved: true } : { style, explode };
}
