import type { Content, Docs, Model, Operation, Parameter, ParameterLocation, Type } from '@tapweave/core';
import { type Body, htmlText, type Resolve, replyBodies, requestBodies, successResponses } from '@tapweave/typescript';
import { serverUrl } from '../servers.js';
import { callSample, highlight } from './calls.js';
import { curlLine } from './curl.js';
import { bodyText, type Examples, isMadeUpText, wireBody } from './examples.js';
import { factsHtml, fieldsHtml, proseHtml, type SchemaContext, structureHtml, typeLabel } from './schemas.js';

/** What the view of an operation needs from its page. */
export interface OperationContext extends SchemaContext {
  /** Whether a body that is a model shows the model's fields in place. */
  expands: boolean;
  /** The model that the page shows, which is that of the wire. */
  model: Model;
  examples: Examples;
  /** The operations as programs call them, and what follows their references. */
  program: { operations: Map<string, Operation>; resolve: Resolve };
}

/** An operation as `operation.eta` prints it. Fields that end in `Html` are markup. */
export interface OperationView {
  anchor: string;
  method: string;
  pathHtml: string;
  summary: string | undefined;
  /** Further words by which the filter finds it. */
  keywords: string;
  deprecated: boolean;
  proseHtml: string;
  facts: { label: string; text: string }[];
  parameters: { title: string; fieldsHtml: string }[];
  body: { required: boolean; proseHtml: string; contents: ContentView[] } | undefined;
  responses: { status: string; proseHtml: string; contents: ContentView[]; headersHtml: string }[];
  callHtml: string | undefined;
  curl: string | undefined;
  callbacks: OperationView[];
}

interface ContentView {
  mediaTypes: string;
  labelHtml: string;
  structureHtml: string;
  exampleHtml: string;
}

const parameterTitles: [ParameterLocation, string][] = [
  ['path', 'Path parameters'],
  ['query', 'Query parameters'],
  ['querystring', 'Query string'],
  ['header', 'Headers'],
  ['cookie', 'Cookies'],
];

const longestSummary = 140;

/** A summary must fit the heading. One that is whole paragraphs, as in GitHub's webhooks, joins the description. */
function withShortSummary(docs: Docs | undefined): Docs | undefined {
  const { summary = '', description = '' } = docs ?? {};
  if (summary.length <= longestSummary) return docs;
  const isShort = description.length <= longestSummary;
  return {
    ...docs,
    summary: isShort ? description : undefined,
    description: isShort ? summary : `${summary}\n\n${description}`,
  };
}

/** Makes the function that gives the example of a content. Bytes have none. */
function exampleAmong(
  bodies: Body[],
  operation: Pick<Operation, 'name' | 'policy'>,
  { examples, expands }: OperationContext,
): (content: Content) => string {
  return (content) => {
    const body = bodies.find((candidate) => candidate.content === content);
    if (!body || body.form === 'binary' || isMadeUpText(body)) return '';
    const value = wireBody(body, operation, examples.usual);
    // A large page leaves the layout of JSON to its script, and quotes need no escape outside attributes.
    return expands ? htmlText(bodyText(body, value, 2)) : bodyText(body, value).replace(/[&<]/g, htmlText);
  };
}

function expanded(type: Type, context: OperationContext): Type {
  return context.expands ? context.resolve(type.kind === 'array' ? type.items : type) : type;
}

/** Media types whose bodies read the same share one entry. */
function contentViews(
  contents: Content[],
  exampleOf: (content: Content) => string,
  context: OperationContext,
): ContentView[] {
  const views = new Map<string, ContentView>();
  for (const content of contents) {
    const { mediaType, type, item } = content;
    const labelHtml = item ? `stream of ${typeLabel(item, context)}` : typeLabel(type, context);
    const structure = factsHtml({ type }) + structureHtml(expanded(item ?? type, context), context);
    const same = views.get(labelHtml + structure);
    if (same) {
      same.mediaTypes += `, ${mediaType}`;
      same.exampleHtml ||= exampleOf(content);
    } else
      views.set(labelHtml + structure, {
        mediaTypes: mediaType,
        labelHtml,
        structureHtml: structure,
        exampleHtml: exampleOf(content),
      });
  }
  return [...views.values()];
}

const separatorNames: Partial<Record<Parameter['style'], string>> = {
  form: 'commas',
  simple: 'commas',
  spaceDelimited: 'spaces',
  pipeDelimited: 'pipes',
  tabDelimited: 'tabs',
};

function serializationFacts({ type, style, explode, mediaType }: Parameter, { resolve }: SchemaContext): string[] {
  if (mediaType) return [`as ${htmlText(mediaType)}`];
  const { kind } = resolve(type);
  const separators = kind === 'array' && separatorNames[style];
  if (separators) return [explode && style !== 'simple' ? 'repeated for each item' : `separated by ${separators}`];
  return ['array', 'object', 'map'].includes(kind) ? [`style ${style}${explode ? ', exploded' : ''}`] : [];
}

function operationFacts({ security, servers }: Operation): OperationView['facts'] {
  const ways = security.map((requirements) =>
    requirements.map(({ scheme, scopes }) => (scopes.length > 0 ? `${scheme} (${scopes.join(', ')})` : scheme)),
  );
  const facts = [
    { label: 'Authentication', text: ways.map((way) => way.join(' and ') || 'none').join(' or ') },
    { label: 'Server', text: servers?.map(serverUrl).join(' or ') ?? '' },
  ];
  return facts.filter(({ text }) => text && text !== 'none');
}

/** The view of an operation. `call` is its function in the client, which webhooks and callbacks do not have. */
export function operationView(
  operation: Operation,
  { anchor, call }: { anchor: string; call?: string | undefined },
  context: OperationContext,
): OperationView {
  const { id, name, body } = operation;
  const { resolve, examples, program } = context;
  const successes = successResponses(operation.responses);
  const docs = withShortSummary(operation.docs);
  const path = htmlText(operation.path || operation.name);
  return {
    anchor,
    method: operation.method,
    pathHtml: path.replace(/(?<!^)\//g, '<wbr>/').replace(/\{[^{}<]*\}/g, '<i>$&</i>'),
    summary: docs?.summary,
    keywords: [...new Set([call, operation.name, ...operation.tags])].join(' ').trim(),
    deprecated: docs?.deprecated !== undefined,
    proseHtml: proseHtml(docs, context, ''),
    facts: operationFacts(operation),
    parameters: parameterTitles
      .map(([location, title]) => {
        const fields = operation.parameters
          .filter((parameter) => parameter.in === location)
          .map((parameter) => ({ ...parameter, facts: serializationFacts(parameter, context) }));
        return { title, fieldsHtml: fieldsHtml(fields, context) };
      })
      .filter((group) => group.fieldsHtml),
    body: body && {
      required: body.required,
      proseHtml: proseHtml(body.docs, context),
      contents: contentViews(body.contents, exampleAmong(requestBodies(body, resolve), { name }, context), context),
    },
    responses: operation.responses.map((response) => {
      const { usual, others } = replyBodies(response, resolve);
      const exampleOf = exampleAmong(
        [...usual, ...others],
        successes.includes(response) ? operation : { name },
        context,
      );
      return {
        status: response.status,
        proseHtml: proseHtml(response.docs, context),
        contents: contentViews(response.contents, exampleOf, context),
        headersHtml: fieldsHtml(response.headers, context),
      };
    }),
    callHtml:
      call &&
      highlight(callSample(program.operations.get(id) ?? operation, operation, call, examples, program.resolve)),
    curl: call && curlLine(operation, context.model, examples, resolve),
    callbacks: (operation.callbacks ?? []).map((callback, index) =>
      operationView(callback, { anchor: `${anchor}.${index + 1}` }, context),
    ),
  };
}
