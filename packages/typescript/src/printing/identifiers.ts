/** The words that cannot name a value or a type. A module that exports `then` could never be awaited. */
const reservedWords: ReadonlySet<string> = new Set(
  `any arguments await bigint boolean break case catch class const continue debugger default delete do else enum eval
  export exports extends false finally for function globalThis if implements import in instanceof interface let never new
  null number object package private protected public require return static string super switch symbol then this throw
  true try typeof undefined unknown var void while with yield`.split(/\s+/),
);

const plainName = /^[A-Za-z_$][\w$]*$/;
const ascii = /^[ -~]*$/;
/** Joiners and dots that identifiers allow, and the letters that are newer than TypeScript 5.9's Unicode tables. */
const unwanted =
  '\\p{Pc}\\xb7\\u0387\\u200c\\u200d\\u30fb\\uff65\\u088f\\u0897\\u0c5c\\u0cdc\\u1acf-\\u1aff\\u1c89\\u1c8a\\ua7cb-\\ua7f1\\u{10000}-\\u{10ffff}';

function words(text: string): string[] {
  const found = ascii.test(text)
    ? text.match(/[A-Za-z\d]+/g)
    : text.normalize('NFC').match(new RegExp(`(?:(?![${unwanted}])\\p{ID_Continue})+`, 'gu'));
  if (!found) return [];
  const shouted = found.length > 1 && !/[a-z]/.test(text) && text === text.toUpperCase();
  return shouted ? found.map((word) => word.toLowerCase()) : found;
}

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

const lowered = (word: string): string =>
  /^[a-z]/.test(word)
    ? word
    : word.replace(/^(?:[A-Z]{2,}s(?![a-z])|[A-Z]+(?![a-z])|.)/, (capitals) => capitals.toLowerCase());

/** `pet_store` is `PetStore`. Capitals inside a word stay. The result may be empty or start with a digit. */
export function pascalCase(text: string): string {
  if (/^[A-Za-z][A-Za-z\d]*$/.test(text)) return capitalised(text);
  let name = '';
  for (const word of words(text)) name += capitalised(word);
  return name;
}

/** `issues/list-for-repo` is `issuesListForRepo`, and `HTTPGet` is `httpGet`. */
export function camelCase(text: string): string {
  let name = '';
  for (const word of words(text)) name += name ? capitalised(word) : lowered(word);
  return name;
}

/** The place after an acronym that a word follows, as in `HTTPError`. There is none in `OAuth` or in the plural `URLs`. */
const afterAcronym = /(?<=[A-Z]{2})(?=[A-Z][a-z])(?![A-Z]s(?![a-z]))/g;

/** `PetStore` is `pet-store`, and `HTTPError` is `http-error`. */
export function kebabCase(text: string): string {
  return words(text.replace(afterAcronym, ' ').replace(/([a-z\d])([A-Z])/g, '$1 $2'))
    .join('-')
    .toLowerCase();
}

/** The text itself if it can name a value and a type, or else the nearest that can. */
export function identifier(text: string): string {
  if (plainName.test(text)) return reservedWords.has(text) ? `${text}_` : text;
  const name = /^[\w$]+$/.test(text) ? text : words(text).join('_');
  if (reservedWords.has(name)) return `${name}_`;
  return /^[A-Za-z_$]/.test(name) || /^\p{ID_Start}/u.test(name) ? name : `_${name}`;
}

/** Hands out the identifiers of one scope. */
export interface Namer {
  /** An identifier like `wanted` that no one else has: a reserved name gains `_`, and a taken one a number. */
  claim(wanted: string): string;
  has(name: string): boolean;
}

/** Makes a namer that never hands out the `reserved` names. */
export function createNamer(reserved: Iterable<string> = []): Namer {
  const kept = new Set(reserved);
  /** For each name in use, the last number that was tried after it. */
  const taken = new Map<string, number>();
  const has = (name: string): boolean => taken.has(name) || kept.has(name);
  return {
    has,
    claim(wanted) {
      let base = identifier(wanted);
      if (kept.has(base)) base += '_';
      let name = base;
      if (has(base)) {
        const stem = /\d$/.test(base) ? `${base}_` : base;
        let count = taken.get(base) ?? 1;
        do name = stem + ++count;
        while (has(name));
        taken.set(base, count);
      }
      taken.set(name, 1);
      return name;
    },
  };
}
