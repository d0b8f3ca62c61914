// Visits the types of a model together with the words that lead to each.
import type { Content, Declaration, Model, ModelNode, Operation, Type, UnionType } from '@tapweave/core';

/** Where a type stands. */
export interface Place {
  /** The declaration or operation. */
  owner: Declaration | Operation;
  /** The owner's name, then the properties on the way. */
  words: string[];
  /** What may tell the place from another with the same words, such as `header` or the tag of a union's member. */
  hints: string[];
  /** The nearest property, parameter or content. */
  holder: ModelNode;
}

type Change = (type: UnionType, place: Place) => Type;

/** The value that marks a member of a union, such as `cat` in `{ kind: 'cat' }`. */
function tagOf(member: Type): string[] {
  if (member.kind !== 'object') return [];
  const tag = member.properties.find(({ type }) => type.kind === 'literal')?.type;
  return tag?.kind === 'literal' ? [String(tag.value)] : [member.docs?.summary ?? []].flat();
}

function inType(type: Type, place: Place, change: Change): Type {
  const within = (inner: Type, word: string): Type =>
    inType(inner, place.words.length > 1 ? place : { ...place, words: [...place.words, word] }, change);
  switch (type.kind) {
    case 'object': {
      const properties = type.properties.map((property) => {
        const inner = { ...place, words: [...place.words, property.name], holder: property };
        return { ...property, type: inType(property.type, inner, change) };
      });
      return { ...type, properties, ...(type.additional && { additional: within(type.additional, 'value') }) };
    }
    case 'array':
      return { ...type, items: within(type.items, 'item') };
    case 'tuple':
      return { ...type, items: type.items.map((item) => within(item, 'item')) };
    case 'map':
      return { ...type, values: within(type.values, 'value') };
    case 'intersection':
      return { ...type, members: type.members.map((member) => inType(member, place, change)) };
    case 'union': {
      const members = type.members.map((member) =>
        inType(member, { ...place, hints: [...tagOf(member), ...place.hints] }, change),
      );
      return change({ ...type, members }, place);
    }
    default:
      return type;
  }
}

function inOperation(operation: Operation, change: Change): Operation {
  const at = (type: Type, holder: ModelNode, word: string, hint: string): Type =>
    inType(type, { owner: operation, words: [operation.name, word], hints: [hint], holder }, change);
  const inContent = (content: Content, word: string, hint: string): Content => ({
    ...content,
    type: at(content.type, content, word, hint),
    ...(content.item && { item: at(content.item, content, word, hint) }),
  });
  const { parameters, body, responses, callbacks } = operation;
  return {
    ...operation,
    parameters: parameters.map((one) => ({ ...one, type: at(one.type, one, one.name, one.in) })),
    ...(body && { body: { ...body, contents: body.contents.map((content) => inContent(content, 'body', '')) } }),
    responses: responses.map((response) => ({
      ...response,
      contents: response.contents.map((content) =>
        inContent(content, /^[45]/.test(response.status) ? 'error' : 'response', response.status),
      ),
      headers: response.headers.map((header) => ({ ...header, type: at(header.type, header, header.name, 'reply') })),
    })),
    ...(callbacks && { callbacks: callbacks.map((callback) => inOperation(callback, change)) }),
  };
}

/** Applies `change` to each union of the data that a model describes, innermost first. */
export function mapUnions(model: Model, change: Change): Model {
  const inDeclaration = (owner: Declaration): Declaration =>
    owner.kind === 'alias' && !owner.scope
      ? { ...owner, type: inType(owner.type, { owner, words: [owner.name], hints: [], holder: owner }, change) }
      : owner;
  return {
    ...model,
    declarations: model.declarations.map(inDeclaration),
    operations: model.operations.map((operation) => inOperation(operation, change)),
    webhooks: model.webhooks.map((operation) => inOperation(operation, change)),
  };
}
