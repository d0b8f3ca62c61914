import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { decodeText, nearestName, type Problem } from '@tapweave/core';
import { explainedError } from '../explained-error.js';
import type { Option, Part } from './options.js';

/** `flat` exports an object for each tag, and `namespaced` a namespace. */
export type Dialect = 'flat' | 'namespaced';

/** The parts that the user gave, each as a function from its context to its text. */
export type UserParts = Partial<Record<Part, (context: object) => Promise<string>>>;

const partsOf: Record<Dialect, Part[]> = {
  flat: ['header', 'interface', 'fn', 'body'],
  namespaced: ['module', 'class', 'func', 'interface'],
};

function givenParts({ templates }: Option): Part[] {
  const known = [...new Set([...partsOf.flat, ...partsOf.namespaced])];
  const given = Object.entries(templates ?? {}).flatMap(([part, path]) => (path ? [part as Part] : []));
  const unknown = given.find((part) => !known.includes(part));
  if (unknown === undefined) return given;
  const nearest = nearestName(unknown, known);
  const advice = nearest ? `Did you mean "${nearest}"?` : `The parts are ${known.join(', ')}.`;
  throw new Error(`"${unknown}" in "templates" is not a part. ${advice}`);
}

/** The dialect of the keys of `templates`, or else of the files in `tplRoot`. */
export function chooseDialect(options: Option): Dialect {
  const { tplRoot } = options;
  const given = givenParts(options);
  const flat = given.find((part) => part === 'fn' || part === 'body');
  const namespaced = given.find((part) => !partsOf.flat.includes(part));
  const clash = flat ?? (given.includes('module') ? given.find((part) => part === 'header') : undefined);
  if (clash && namespaced) {
    const choice = `either ${partsOf.flat.join(', ')} or ${partsOf.namespaced.join(', ')}`;
    throw new Error(`The templates "${clash}" and "${namespaced}" are of different dialects. Use ${choice}.`);
  }
  if (namespaced) return 'namespaced';
  if (flat || !tplRoot) return 'flat';
  const missing = (dialect: Dialect): number =>
    partsOf[dialect].filter((part) => !given.includes(part) && !existsSync(join(tplRoot, `${part}.njk`))).length;
  return !given.includes('header') && missing('namespaced') < missing('flat') ? 'namespaced' : 'flat';
}

function readPart(part: Part, path: string): string {
  if (!existsSync(path)) {
    throw new Error(
      `The template for the part "${part}" is missing: ${path}. Create it, or name another in "templates".`,
    );
  }
  const problems: Problem[] = [];
  const text = decodeText(readFileSync(path), { name: path, report: (problem) => problems.push(problem) });
  if (text === undefined) throw explainedError(problems);
  return text;
}

/** Reads the user's templates. Nunjucks is loaded only if there are any. */
export async function loadParts(options: Option, dialect: Dialect): Promise<UserParts> {
  const { tplRoot, templates } = options;
  const paths = new Map<Part, string>();
  if (tplRoot) for (const part of partsOf[dialect]) paths.set(part, join(tplRoot, `${part}.njk`));
  for (const part of givenParts(options)) paths.set(part, templates?.[part] ?? '');
  if (paths.size === 0) return {};

  const { Environment, FileSystemLoader, Template } = (await import('nunjucks')).default;
  const parts: UserParts = {};
  for (const [part, path] of paths) {
    const folders = [dialect === 'flat' && tplRoot ? tplRoot : '.', dirname(path)].map((folder) => resolve(folder));
    const environment = new Environment(new FileSystemLoader(folders), { autoescape: false });
    const template = new Template(readPart(part, path), environment, resolve(path));
    // Without a callback, Nunjucks throws a syntax error in an included file where no caller can catch it.
    parts[part] = (context) =>
      new Promise((done, fail) => template.render(context, (error, text) => (error ? fail(error) : done(text ?? ''))));
  }
  return parts;
}
