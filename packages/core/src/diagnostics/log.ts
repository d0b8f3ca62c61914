import type { Locate } from '../decoding/decoded.js';
import { splitPointer } from '../pointer.js';
import type { Diagnostic, Problem, Report } from '../problems.js';
import { fold, withoutEchoes } from './fold.js';
import { Lines } from './lines.js';

/** A source that problems may point into. Without `text`, it was given as data. */
export interface KnownText {
  text?: () => string;
  locate?: Locate;
}

type Stamp = Pick<Diagnostic, 'plugin' | 'hook' | 'stack'>;
type Place = Pick<Diagnostic, 'location' | 'pointer' | 'frame'>;

function createPlacer(texts: ReadonlyMap<string, KnownText>): (at: Problem['at']) => Place {
  const tables = new Map<string, Lines>();
  const linesOf = (file: string): Lines | undefined => {
    const text = texts.get(file)?.text;
    if (text && !tables.has(file)) tables.set(file, new Lines(file, text()));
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

  diagnostics(texts: ReadonlyMap<string, KnownText>, folds: boolean): Diagnostic[] {
    const place = createPlacer(texts);
    const entries = withoutEchoes(this.#entries);
    return (folds ? fold(entries) : entries).map(({ at, distinct: _, ...rest }) => {
      const fields = Object.entries({ ...rest, ...place(at) }).filter(([, value]) => value !== undefined);
      return Object.fromEntries(fields) as unknown as Diagnostic;
    });
  }
}
