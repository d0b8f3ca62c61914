/** A `url` of the list, in the model's notation. */
interface UrlTemplate {
  /** With `{name}` for each parameter, and no other braces. */
  path: string;
  /** In order, each once. */
  parameters: string[];
}

const parameterName = /^[\p{ID_Continue}$-]+$/u;

/** Keeps braces from being read as the model's parameters. */
export function encodeBraces(text: string): string {
  return text.replaceAll('{', '%7B').replaceAll('}', '%7D');
}

/**
 * Finds the segments that are a whole `:name`. A name is a word, or one of the `declared` keys,
 * so `/:id.json` stays as it is written.
 */
export function parseUrlTemplate(url: string, declared: readonly string[] = []): UrlTemplate {
  const sent = url.replace(/#.*/s, '');
  const queryStart = sent.includes('?') ? sent.indexOf('?') : sent.length;
  const parameters = new Set<string>();
  const segments = sent
    .slice(0, queryStart)
    .split('/')
    .map((segment) => {
      const name = segment.slice(1);
      const isName = parameterName.test(name) || (declared.includes(name) && /^[^{}]+$/.test(name));
      if (!segment.startsWith(':') || !isName) return encodeBraces(segment);
      parameters.add(name);
      return `{${name}}`;
    });
  const query = sent.slice(queryStart);
  return { path: segments.join('/') + (query === '?' ? '' : encodeBraces(query)), parameters: [...parameters] };
}
