import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { decodeData, decodeText, type Problem, writeFileAtomically } from '@tapweave/core';
import { isSwagger } from '@tapweave/input-swagger';
import { explainedError } from '../explained-error.js';
import { isObject, type JsonObject } from '../json-objects.js';
import { startConversion } from './conversion.js';
import { download } from './download.js';
import { writeFlat } from './flat.js';
import { writeNamespaced } from './namespaced.js';
import type { Option } from './options.js';
import { chooseDialect } from './parts.js';

export type * from './options.js';

/** The options of `writeSwagger`. All but `stringify` are those of `fs.writeFile`. */
export interface WriteOptions {
  stringify?: ((value: JsonObject) => string) | undefined;
  encoding?: string | null | undefined;
  mode?: string | number | undefined;
  flag?: string | undefined;
}

function parse(content: string | Uint8Array): unknown {
  const name = 'swagger';
  const errors: Problem[] = [];
  const report = (problem: Problem): void => {
    if (problem.severity === 'error') errors.push(problem);
  };
  const text = typeof content === 'string' ? content : decodeText(content, { name, report });
  const decoded = text === undefined ? undefined : decodeData({ name, text }, report);
  if (!decoded) throw explainedError(errors, { name, text: text ?? '' });
  return decoded.data;
}

function asDescription(swagger: unknown): JsonObject {
  // Going through text gives a plain tree within the limits on nesting, which callbacks cannot reach back from.
  const document = parse(JSON.stringify(swagger ?? null));
  if (isObject(document) && (isSwagger(document) || isObject(document.paths))) return document;
  const refusal = isObject(document) && typeof document.errmsg === 'string' ? ` YApi said: ${document.errmsg}` : '';
  throw new Error(`This is not a Swagger or OpenAPI description: it has no version and no "paths".${refusal}`);
}

/** Turns a Swagger 2.0 or OpenAPI 3 description into one TypeScript file of axios calls. */
export class Parrot {
  /** Downloads a description. Any status but 200 rejects. */
  static async fromHTTP(url: string, headers?: Record<string, string>): Promise<Parrot> {
    return new Parrot(await download(url, headers));
  }

  private readonly swagger: unknown;

  /** Takes a parsed description, or its JSON or YAML text. */
  constructor(swagger: object | string) {
    this.swagger = typeof swagger === 'string' || swagger instanceof Uint8Array ? parse(swagger) : swagger;
  }

  /** Writes the description to a file, by default as compact JSON. */
  readonly writeSwagger = async (path: string, options: WriteOptions = {}): Promise<void> => {
    const { stringify = JSON.stringify, encoding, mode, flag } = options;
    const bytes = Buffer.from(stringify(this.swagger as JsonObject), (encoding ?? 'utf8') as BufferEncoding);
    if (mode === undefined && flag === undefined) return writeFileAtomically(path, bytes);
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, bytes, { mode, flag });
  };

  /** Resolves to the generated text, after writing it to `out` if that is given. */
  readonly convert = async (options: Option = {}): Promise<string> => {
    const dialect = chooseDialect(options);
    const conversion = await startConversion(asDescription(this.swagger), dialect, options);
    const text = await (dialect === 'flat' ? writeFlat : writeNamespaced)(conversion);
    if (options.out) writeFileAtomically(options.out, text);
    return text;
  };
}
