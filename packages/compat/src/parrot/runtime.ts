// The code that a generated file carries. It keeps to syntax that the compilers of parrot's time know.
import { printFile, stringLiteral } from '@tapweave/typescript';

const requestCode = `/** An axios config, with the values for the path and the fields of a form. */
export interface RequestConfig extends AxiosRequestConfig {
  path?: object;
  formData?: object;
}

function fillPath(url: string, values: object): string {
  return url.replace(/(?:\\{[^{}]+\\}|[^/?])+/g, (segment, offset: number) => {
    const filled = segment.replace(/\\{([^{}]+)\\}/g, (_, name: string) => {
      const value = (values as Record<string, unknown>)[name];
      if (value === undefined || value === null) throw new TypeError(\`\${url} needs the path parameter \${name}\`);
      return (Array.isArray(value) ? value : [value]).map((item) => encodeURIComponent(String(item))).join(',');
    });
    // URL parsers drop these segments, and the request would go to another route.
    if (filled !== segment && url.lastIndexOf('?', offset) < 0 && /^\\.{0,2}$/.test(filled)) {
      throw new TypeError(\`"\${filled}" cannot stand for \${segment} in \${url}\`);
    }
    return filled;
  });
}

function toFormData(fields: object): object {
  if (typeof (fields as Partial<FormData>).append === 'function') return fields;
  const form = new FormData();
  for (const name of Object.keys(fields)) {
    const value = (fields as Record<string, unknown>)[name];
    for (const item of Array.isArray(value) ? value : [value]) {
      if (item === undefined || item === null) continue;
      if (item instanceof Blob) form.append(name, item);
      else if (item instanceof Date) form.append(name, item.toISOString());
      else form.append(name, typeof item === 'object' ? JSON.stringify(item) : String(item));
    }
  }
  return form;
}

async function request<R>({ path, formData, ...config }: RequestConfig): Promise<R> {
  if (path && config.url) config.url = fillPath(config.url, path);
  if (formData) config.data = toFormData(formData);
  return (await httpClient.request(config)).data;
}
`;

/** The built-in header. Where no function will call `request`, it is exported, or it would be unused. */
export function printHeader(basePath: string, hasFunctions: boolean): string {
  return printFile([
    "import axios from 'axios';\nimport type { AxiosRequestConfig } from 'axios';\n",
    `const httpClient = axios.create({ baseURL: ${stringLiteral(basePath)} });\n`,
    hasFunctions ? requestCode : requestCode.replace('async function request', 'export $&'),
  ]);
}

/** Stands outside the header, so that the built-in functions work under a user's header too. */
export const queryStylesCode = `
/** Writes lists and objects as the API reads them: between separators, or as \`repeat\`, \`deep\` or \`json\`. */
function queryStyles(styles: Record<string, string>): {} {
  const encode = (value: unknown): string =>
    encodeURIComponent(value instanceof Date ? value.toISOString() : String(value));
  const write = (name: string, value: unknown, style: string): string[] => {
    if (value === undefined || value === null) return [];
    if (style === 'json') return [\`\${encode(name)}=\${encode(JSON.stringify(value))}\`];
    if (typeof value !== 'object' || value instanceof Date) return [\`\${encode(name)}=\${encode(value)}\`];
    const isList = Array.isArray(value);
    const isJoined = style !== 'repeat' && style !== 'deep';
    const parts: string[] = [];
    for (const key of Object.keys(value)) {
      const item = (value as Record<string, unknown>)[key];
      if (!isJoined) parts.push(...write(style === 'deep' ? \`\${name}[\${key}]\` : isList ? name : key, item, style));
      else if (item !== undefined) parts.push(...(isList ? [item] : [key, item]).map(encode));
    }
    return isJoined && parts.length > 0 ? [\`\${encode(name)}=\${parts.join(style)}\`] : parts;
  };
  const paramsSerializer = (params: Record<string, unknown>): string => {
    const pairs: string[] = [];
    for (const name of Object.keys(params)) {
      const style = styles[name];
      pairs.push(...write(name, params[name], typeof style === 'string' ? style : 'repeat'));
    }
    return pairs.join('&');
  };
  return { paramsSerializer };
}
`;

/** Likewise outside the header. */
export const withMediaTypeCode = `
/** Adds the body's media type to the caller's headers, unless they have one. */
function withMediaType<Options extends object>(mediaType: string, options: Options): Options {
  const { headers = {} } = options as { headers?: object };
  const isStated = Object.keys(headers).some((name) => name.toLowerCase() === 'content-type');
  return isStated ? options : { ...options, headers: { ...headers, 'Content-Type': mediaType } };
}
`;
