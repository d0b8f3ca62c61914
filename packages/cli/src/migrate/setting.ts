import type { Report, SourceLocation } from '@tapweave/core';
import { problems } from './problems.js';

/** What only running the config could tell. `fallback` is the literal after its `??` or `||`. */
export interface Code {
  code: true;
  fallback?: string | undefined;
}

export type Value = string | number | boolean | null | undefined | Setting[] | Map<string, Setting> | Code;

/** A value of another tool's config. It remembers whether it was carried over, so that the rest can be listed. */
export interface Setting {
  value: Value;
  at: SourceLocation;
  state?: 'entered' | 'done';
}

export const isCode = (value: Value): value is Code => typeof value === 'object' && value !== null && 'code' in value;

/** The setting at a dotted path of keys. */
export function find(setting: Setting | undefined, path: string): Setting | undefined {
  let found = setting;
  for (const key of path.split('.')) {
    if (!(found?.value instanceof Map)) return undefined;
    found.state ??= 'entered';
    found = found.value.get(key);
  }
  return found;
}

/** Marks settings as carried over, or as making no difference. */
export function done(...settings: (Setting | undefined)[]): void {
  for (const setting of settings) if (setting) setting.state = 'done';
}

/** The items of a list, or else the setting alone. */
export function itemsOf(setting: Setting | undefined): Setting[] {
  if (!Array.isArray(setting?.value)) return setting ? [setting] : [];
  setting.state ??= 'entered';
  return setting.value;
}

/** Takes a setting that is text. Of code it takes the fallback, and leaves the setting to be listed. */
export function takeText(setting: Setting | undefined): string | undefined {
  if (isCode(setting?.value)) return setting.value.fallback;
  if (typeof setting?.value !== 'string') return undefined;
  done(setting);
  return setting.value;
}

/** Takes a setting if it has one of these values. */
export function takeOneOf<const Choice extends Value>(
  setting: Setting | undefined,
  choices: Choice[],
): Choice | undefined {
  if (!setting || !choices.includes(setting.value as Choice)) return undefined;
  done(setting);
  return setting.value as Choice;
}

export const takeFlag = (setting: Setting | undefined): boolean | undefined => takeOneOf(setting, [true, false]);

/** Takes those texts of a list that pass the test. */
export function takeTexts(setting: Setting | undefined, test = (_text: string): boolean => true): string[] {
  return itemsOf(setting).flatMap((item) =>
    typeof item.value === 'string' && test(item.value) ? (takeText(item) ?? []) : [],
  );
}

/** Takes the entries of an object that are text, or nothing if there are none. */
export function takeRecord(setting: Setting | undefined): Record<string, string> | undefined {
  if (!(setting?.value instanceof Map)) return undefined;
  setting.state ??= 'entered';
  const entries = [...setting.value].filter(([, { value }]) => typeof value === 'string');
  return entries.length > 0 ? Object.fromEntries(entries.map(([key, item]) => [key, takeText(item) ?? ''])) : undefined;
}

/** What to do about a setting that has no counterpart, by a pattern for its path. The first that matches holds. */
export type Advice = [path: RegExp, fix: string][];

function labelOf({ value }: Setting): string | undefined {
  const name = value instanceof Map ? value.get('name')?.value : value;
  return typeof name === 'string' ? name : undefined;
}

/** Reports each setting that was not carried over. */
export function reportRest(setting: Setting, path: string, advise: (path: string) => string, report: Report): void {
  const { value, state, at } = setting;
  if (state === 'done' || value === undefined) return;
  if (state === undefined) {
    const details = { path: path || 'The config', fix: advise(path) };
    report(problems[isCode(value) ? 'not-literal' : 'no-counterpart'](details, at));
  } else if (value instanceof Map) {
    for (const [key, inner] of value) reportRest(inner, path ? `${path}.${key}` : key, advise, report);
  } else if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) reportRest(item, `${path}[${labelOf(item) ?? index}]`, advise, report);
  }
}
