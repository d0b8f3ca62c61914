import { type Content, type Model, mapType, type Operation, type Type } from '@tapweave/core';
import type { NamedSchema, Run } from '../context.js';
import { deriveSchema } from '../schemas/named-schemas.js';
import { forEachChild, forEachOperation } from './lookup.js';

/** What a type has in itself, short of what its references lead to. */
interface Survey {
  references: Set<string>;
  readOnly: boolean;
  writeOnly: boolean;
}

/** Something with a type that travels one way. */
type Holder = { type: Type; item?: Type };

function surveyOf(types: (Type | undefined)[]): Survey {
  const found = { references: new Set<string>(), readOnly: false, writeOnly: false };
  const visit = (type: Type): void => {
    if (type.kind === 'reference') found.references.add(type.id);
    else if (type.kind === 'object') {
      for (const property of type.properties) {
        if (property.readOnly) found.readOnly = true;
        if (property.writeOnly) found.writeOnly = true;
      }
    }
    forEachChild(type, visit);
  };
  for (const type of types) if (type) visit(type);
  return found;
}

function holdersByDirection(model: Model): { sent: Set<Holder>; received: Set<Holder> } {
  const sent = new Set<Holder>();
  const received = new Set<Holder>();
  const collect = (operation: Operation, reversed: boolean): void => {
    const [request, reply] = reversed ? [received, sent] : [sent, received];
    const copy = (content: Content): Content => ({ ...content });
    for (const parameter of operation.parameters) if (!reversed) request.add(parameter);
    for (const content of operation.body?.contents ?? []) request.add(content);
    // A reply that operations share may travel the other way here.
    if (reversed)
      operation.responses = operation.responses.map((response) => ({
        ...response,
        contents: response.contents.map(copy),
      }));
    for (const response of operation.responses) for (const content of response.contents) reply.add(content);
  };
  forEachOperation(model.operations, false, collect);
  forEachOperation(model.webhooks, true, collect);
  return { sent, received };
}

/** The ids, and all that `next` leads to from them. */
function closure(ids: Iterable<string>, next: (id: string) => Iterable<string>): Set<string> {
  const reached = new Set(ids);
  for (const id of reached) for (const other of next(id)) reached.add(other);
  return reached;
}

function without(flag: 'readOnly' | 'writeOnly', root: Type, renamed?: Map<string, string>): Type {
  return mapType(root, (type) => {
    if (type.kind === 'object' && type.properties.some((property) => property[flag])) {
      return { ...type, properties: type.properties.filter((property) => !property[flag]) };
    }
    if (type.kind !== 'reference') return type;
    const id = renamed?.get(type.id);
    return id === undefined ? type : { ...type, id };
  });
}

/**
 * Leaves `readOnly` properties out of what the client sends, and `writeOnly` ones out of what it receives.
 * A schema that travels both ways keeps its name for replies, and gets a second declaration only if the two differ.
 */
export function splitRequestShapes(model: Model, run: Run): void {
  if (!run.seen.readOnly && !run.seen.writeOnly) return;
  const surveys = new Map<string, Survey>();
  const surveyed = (id: string): Survey => {
    const found = surveys.get(id) ?? surveyOf([run.schemas.get(id)?.type]);
    surveys.set(id, found);
    return found;
  };
  const reachedFrom = (holders: Set<Holder>): { ids: Set<string>; own: Survey } => {
    const own = surveyOf([...holders].flatMap(({ type, item }) => [type, item]));
    return { ids: closure(own.references, (id) => surveyed(id).references), own };
  };

  const { sent, received } = holdersByDirection(model);
  const requests = reachedFrom(sent);
  const marked = [...requests.ids].filter((id) => surveyed(id).readOnly || surveyed(id).writeOnly);
  if (marked.length === 0 && !requests.own.readOnly && !run.seen.writeOnly) return;
  const replies = reachedFrom(received);

  const users = new Map<string, string[]>([...requests.ids].map((id) => [id, []]));
  for (const id of requests.ids) for (const used of surveyed(id).references) users.get(used)?.push(id);
  const differing = closure(marked, (id) => users.get(id) ?? []);
  const renamed = new Map<string, string>();
  const shapes: NamedSchema[] = [];
  for (const schema of [...run.schemas.values()].filter(({ id }) => differing.has(id))) {
    const shape = replies.ids.has(schema.id) ? deriveSchema(schema, 'Request', schema.type) : schema;
    shapes.push(shape);
    if (shape === schema) continue;
    shape.requestShapeOf = schema.id;
    renamed.set(schema.id, shape.id);
  }

  for (const shape of shapes) shape.type = without('readOnly', shape.type, renamed);
  for (const holder of requests.own.readOnly || renamed.size > 0 ? sent : []) {
    const own = surveyOf([holder.type, holder.item]);
    if (!own.readOnly && ![...own.references].some((id) => renamed.has(id))) continue;
    holder.type = without('readOnly', holder.type, renamed);
    if (holder.item) holder.item = without('readOnly', holder.item, renamed);
  }
  for (const id of replies.ids) {
    const schema = run.schemas.get(id);
    if (schema && surveyed(id).writeOnly) schema.type = without('writeOnly', schema.type);
  }
  for (const holder of replies.own.writeOnly ? received : []) {
    holder.type = without('writeOnly', holder.type);
    if (holder.item) holder.item = without('writeOnly', holder.item);
  }
}
