import { decodeData, diagnose, type Hooks, type Problem, type Report, type SourceText } from '@tapweave/core';
import { isObject } from '../reading/entry.js';

const isYaml = (name: string): boolean => /\.ya?ml$/i.test(name);

/** Tells whether data has the outline of a project in a ui5.yaml. */
export function isProject(data: unknown): boolean {
  if (!isObject(data) || (data.kind ?? 'project') !== 'project') return false;
  return 'specVersion' in data && ('type' in data || (isObject(data.metadata) && 'name' in data.metadata));
}

/**
 * Of a ui5.yaml with several documents, the text of the project's. The others, which describe extensions, are blanked
 * out, so that lines keep their numbers.
 */
function projectText({ name, text }: SourceText): SourceText | undefined {
  const parts = text.split(/^(?=---(?:\s|$))/m);
  if (parts.length < 2 || !/^["']?specVersion["']?\s*:/m.test(text)) return undefined;
  const index = parts.findIndex((part) => isProject(decodeData({ name, text: part }, () => undefined)?.data));
  if (index < 0) return undefined;
  return {
    name,
    text:
      parts
        .slice(0, index)
        .join('')
        .replace(/[^\r\n]/g, '') + parts[index],
  };
}

/** Lets a ui5.yaml hold several documents. The result fills with the texts that are decoded here. */
export function tapProjectDecoding(hooks: Hooks): SourceText[] {
  const decoded: SourceText[] = [];
  const decode = (source: SourceText): { data: unknown } | undefined => {
    const own = isYaml(source.name) ? projectText(source) : undefined;
    if (own) decoded.push(own);
    return own && decodeData(own, () => undefined);
  };
  // Any tap on `decode` takes the kernel's quick way of reading JSON away, so it waits for a YAML file.
  let isTapped = false;
  hooks.load.tap('input-ui5', ({ name }) => {
    if (!isTapped && isYaml(name)) hooks.decode.tap('input-ui5', decode);
    isTapped ||= isYaml(name);
    return undefined;
  });
  return decoded;
}

/** The kernel cannot follow a pointer into a text that a plugin has decoded, so such a problem gets its line here. */
export function locatingIn(sources: SourceText[], report: Report): Report {
  return (problem: Problem) => {
    const { at } = problem;
    const isOurs = typeof at === 'string' && sources.some(({ name }) => at.startsWith(`${name}#`));
    report(isOurs ? { ...problem, at: diagnose([problem], sources)[0]?.location ?? at } : problem);
  };
}
