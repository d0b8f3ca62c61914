import type { Locate } from '../decoding/decoded.js';
import { splitPointer } from '../pointer.js';
import type { Diagnostic, Problem, Report } from '../problems.js';
import { fold, withoutEchoes } from './fold.js';
import { Lines } from './lines.js';

/** A source that problems may point into. Without `text`, it was given as data. */
export interface KnownText {
  text?: string;
  locate?: Locate;
}

type Stamp = Pick<Diagnostic, 'plugin' | 'hook' | 'stack'>;
type Place = Pick<Diagnostic, 'location' | 'pointer' | 'frame'>;

/** What diagnostics are made with. */
interface Presentation {
  texts: ReadonlyMap<string, KnownText>;
  folds: boolean;
  /** Blanks out what must not be shown. It keeps the length, so that offsets hold. */
  conceal?: (text: string) => string;
}

function createPlacer(texts: Presentation['texts'], conceal: (text: string) => string): (at: Problem['at']) => Place {
  const tables = new Map<string, Lines>();
  const linesOf = (file: string): Lines | undefined => {
    const text = texts.get(file)?.text;
    if (text !== undefined && !tables.has(file)) tables.set(file, new Lines(file, conceal(text)));
    return tables.get(file);
  };
  return (at) => {
    if (at === undefined) return {};
    if (typeof at !== 'string') {
      return { location: at, frame: at.line === undefined ? undefined : linesOf(at.file)?.frame(at.line, at.column) };
    }
    const { name, keys } = splitPointer(at, (candidate) => texts.has(candidate));
    const offset = keys && texts.get(name)?.locate?.(keys);
    const lines = offset === undefined ? undefined : linesOf(name);
    if (offset === undefined || !lines) return { location: { file: name }, pointer: at };
    const location = lines.locate(offset);
    return { location, pointer: at, frame: lines.frame(location.line, location.column) };
  };
}

/** Collects the problems of a run. Places are worked out at the end, and only for those that are shown. */
export class Log {
  failed = false;
  warnings = 0;
  readonly #entries: (Problem & Stamp)[] = [];

  readonly report: Report = (problem) => this.add(problem, {});

  add(problem: Problem, stamp: Stamp): void {
    if (problem.severity === 'warning') this.warnings++;
    else this.failed = true;
    this.#entries.push({ ...problem, ...stamp });
  }

  diagnostics({ texts, folds, conceal = (text) => text }: Presentation): Diagnostic[] {
    const place = createPlacer(texts, conceal);
    const entries = withoutEchoes(this.#entries);
    return (folds ? fold(entries) : entries).map(({ at, distinct: _, ...rest }) => {
      const diagnostic = { ...rest, message: conceal(rest.message), ...place(at) };
      const fields = Object.entries(diagnostic).filter(([, value]) => value !== undefined);
      return Object.fromEntries(fields) as unknown as Diagnostic;
    });
  }
}
