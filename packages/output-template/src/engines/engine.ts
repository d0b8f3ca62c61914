import type { SourceLocation, SourceText } from '@tapweave/core';

/** A function that templates can call. */
export type Helper = (...values: never[]) => unknown;

/** What an engine needs for one template and those that it includes. */
export interface EngineSetup {
  helpers: Record<string, Helper>;
  /** Whether printed values are escaped for HTML. */
  escapesHtml: boolean;
  /** Finds the template that `from` includes under this name. */
  resolve(name: string, from: SourceText): SourceText | undefined;
}

/** A template language. */
export interface Engine {
  extensions: string[];
  /** Matches each include whose name is written out. The name is the last group that matched. */
  includes: RegExp;
  /** Compiles a template. Both steps throw a `TemplateFailure` for whatever the template does wrong. */
  compile(template: SourceText, setup: EngineSetup): (context: object) => string;
}

/** A fault in a template, on its way from an engine to the report. */
export class TemplateFailure extends Error {
  readonly at: SourceLocation;
  /** For `missing`, the message is the name of the include that was not found. */
  readonly kind: 'syntax' | 'failed' | 'missing';

  constructor(message: string, at: SourceLocation, kind: TemplateFailure['kind']) {
    super(message);
    this.at = at;
    this.kind = kind;
  }
}

/** Gives a place to whatever was thrown, unless an inner template already has. */
export function failureAt(error: unknown, at: SourceLocation): TemplateFailure {
  if (error instanceof TemplateFailure) return error;
  return new TemplateFailure(error instanceof Error ? error.message : String(error), at, 'failed');
}

/** The failure of an include that names no template. */
export function missingInclude(name: string, at: SourceLocation): TemplateFailure {
  return new TemplateFailure(name, at, 'missing');
}

/** The failure of a template that cannot be compiled. */
export function syntaxFailure(message: string, at: SourceLocation): TemplateFailure {
  return new TemplateFailure(message, at, 'syntax');
}

/** The line and column of an offset in a template. */
export function locate({ name, text }: SourceText, offset: number): SourceLocation {
  const lines = text.slice(0, offset).split('\n');
  return { file: name, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

/**
 * The failure for the innermost block that is never closed, which parsers place at the end of the text.
 * `tags` matches every opening and closing, and has a first group only in a closing.
 */
export function unclosedBlock(template: SourceText, tags: RegExp): TemplateFailure | undefined {
  const open: number[] = [];
  for (const tag of template.text.matchAll(tags)) {
    if (tag[1]) open.pop();
    else open.push(tag.index);
  }
  const offset = open.at(-1);
  return offset === undefined ? undefined : syntaxFailure('this block is never closed', locate(template, offset));
}

/** Text that is already HTML, which no engine escapes again. */
export class Markup extends String {
  /** The method by which Handlebars knows such text. */
  toHTML(): string {
    return this.toString();
  }
}

/** Wraps a function of one template so that it runs once for each. */
export function perTemplate<Result>(make: (template: SourceText) => Result): (template: SourceText) => Result {
  const made = new Map<string, Result>();
  return (template) => {
    const result = made.get(template.name) ?? make(template);
    made.set(template.name, result);
    return result;
  };
}
