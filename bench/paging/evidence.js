import { createResolver } from '../../packages/typescript/dist/index.js';

const aboutPaging = /pag|offset|start|skip|cursor|after|marker|next|contin|since|^from$|more|total|count/i;
const shorten = (text = '') =>
  text
    .replace(/<[^>]*>|\s+/g, ' ')
    .trim()
    .slice(0, 160);

/** Paging on one line. */
export function printPaging({ kind, ...facts }) {
  const print = (value) =>
    value.path
      ? `${value.in}:${value.path.join('.')}`
      : Array.isArray(value)
        ? value.map(print).join('.')
        : value.parameter
          ? print(value.parameter)
          : value;
  return [kind, ...Object.entries(facts).map(([name, value]) => `${name}=${print(value)}`)].join(' ');
}

function printType(type, resolve, depth) {
  const found = resolve(type);
  if (found.kind === 'array') return '[]';
  if (found.members) {
    const members = depth < 0 ? [] : found.members.map((member) => printType(member, resolve, depth - 0.25));
    return [...new Set(members)].join('');
  }
  if (found.kind !== 'object') return '';
  const fields = depth > 0 ? found.properties.map(({ name, type }) => name + printType(type, resolve, depth - 1)) : [];
  return `{${fields.join(' ')}}`;
}

/** What a description says about an operation's inputs and its reply. */
export function printEvidence({ parameters, body, responses, extensions }, model) {
  const resolve = createResolver(model);
  const fields = body ? (resolve(body.contents[0].type).properties ?? []) : [];
  const inputs = [...parameters, ...fields].filter((input) => input.in !== 'path' && aboutPaging.test(input.name));
  const reply = responses.find(({ status, contents }) => status.startsWith('2') && contents.length > 0) ?? responses[0];
  const content = reply.contents.find(({ mediaType }) => /^application\/json|\*/.test(mediaType)) ?? reply.contents[0];
  return [
    ...inputs.map(
      ({ name, in: place = 'body', docs }) =>
        `${place} ${name}${docs?.default === undefined ? '' : `=${docs.default}`}: ${shorten(docs?.description)}`,
    ),
    `reply ${content ? printType(content.type, resolve, 3).slice(0, 400) : ''} ${reply.headers.map(({ name }) => name).filter((name) => /link/i.test(name) || aboutPaging.test(name))}`,
    ...(extensions?.['x-ms-pageable'] ? [JSON.stringify(extensions['x-ms-pageable'])] : []),
  ]
    .map((line) => `  ${line}`)
    .join('\n');
}
