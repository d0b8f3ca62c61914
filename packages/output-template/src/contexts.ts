import { dependencyOrder, type Model, type ModelNode, type Operation } from '@tapweave/core';
import { createResolver, declaredType, type ModelNames, nameFlatCalls, successResponses } from '@tapweave/typescript';
import { mainContent } from './contents.js';
import { createFileNamer } from './file-names.js';
import type { SharedOptions, TemplateSettings } from './options.js';
import { outlineModel } from './prepared/outline-model.js';
import { prepareContext } from './prepared/prepare.js';
import { propertiesOf } from './properties.js';
import { groupByTag } from './tags.js';

/** The data of a run's templates, and the things for which `each` makes a file. */
export interface Context {
  root: object;
  items: Record<NonNullable<TemplateSettings['each']>, { name: string; item: object }[]>;
}

/** Mustache would otherwise find the docs of an enclosing node where a node has none. */
function withDocs<Node extends ModelNode>(node: Node): Node {
  return { ...node, docs: { summary: undefined, description: undefined, deprecated: undefined, ...node.docs } };
}

function listed<Node extends ModelNode>(nodes: Node[] = []): (Node & { isLast: boolean })[] {
  return nodes.map((node, index) => ({ ...withDocs(node), isLast: index === nodes.length - 1 }));
}

/** The model, with identifiers, file names and the lists that templates would otherwise have to work out. */
export function modelContext(model: Model, names: ModelNames): Context {
  const [operationFile, tagFile, typeFile] = [createFileNamer(), createFileNamer(), createFileNamer()];
  const resolve = createResolver(model);
  const flatNames = nameFlatCalls(model, names);
  const describe = (operation: Operation): Operation & Record<string, unknown> & { identifier: string } => {
    const identifier = flatNames.get(operation.id) ?? names.operations.get(operation.id)?.function ?? operation.name;
    const reply = successResponses(operation.responses).find(({ contents }) => contents.length > 0);
    return {
      ...withDocs(operation),
      parameters: listed(operation.parameters),
      identifier,
      fileName: operationFile(identifier),
      bodyType: mainContent(operation.body?.contents)?.type ?? null,
      resultType: mainContent(reply?.contents)?.type ?? null,
    };
  };
  const operations = model.operations.map(describe);
  const tags = groupByTag(model.tags, operations).map((tag) => ({ ...withDocs(tag), fileName: tagFile(tag.name) }));
  const types = dependencyOrder(model.declarations).map((declaration) => {
    const identifier = names.declarations.get(declaration.id) ?? declaration.name;
    const type = declaredType(declaration);
    const properties = listed(propertiesOf(type, resolve));
    return { ...withDocs(declaration), identifier, fileName: typeFile(identifier), type, properties };
  });
  return {
    root: { ...withDocs(model), model, operations, webhooks: model.webhooks.map(describe), tags, types },
    items: {
      operation: operations.map((item) => ({ name: item.identifier, item })),
      tag: tags.map((item) => ({ name: item.name, item })),
      type: types.map((item) => ({ name: item.identifier, item })),
    },
  };
}

/** The data of swagger-codegen-prepare. */
export function preparedContext(model: Model, options: SharedOptions): Context {
  const { data, convertType, defaultType, typePropertyName } = options;
  const root = prepareContext(outlineModel(model), { ...data, convertType, defaultType, typePropertyName });
  const groups =
    root.byTags ??
    groupByTag([], model.operations).map(({ name }) => ({
      name,
      tags: [],
      methods: root.methods.filter(({ tags = ['default'] }) => tags.includes(name)),
    }));
  return {
    root,
    items: {
      operation: root.methods.map((item) => ({ name: item.methodName, item })),
      tag: groups.map((item) => ({ name: item.name, item })),
      type: root.definitions.map((item) => ({ name: item.name, item })),
    },
  };
}
