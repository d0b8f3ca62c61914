/**
 * Syntax of other dialects that ECMAScript would read as something else (`\A`, `[[:alpha:]]`, `/^a$/`),
 * and modifier groups, which only some versions of Node accept.
 */
const foreignSyntax = /^\/\^|\[:\^?[a-z]+:\]|\]&&|&&\[|\(\?[a-z-]+[:)]/;
const foreignEscape = /^\\[aACeEFgGhHiIjJKlLmMNoOqQRTUVXyYzZ]$/;

function tryCompile(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

/**
 * Compiles a pattern of the model, in Unicode mode where it allows that.
 * Gives nothing for one that is broken or written in another dialect.
 */
export function compilePattern(pattern: string): RegExp | undefined {
  const escapes = pattern.match(/\\./gs) ?? [];
  if (escapes.some((text) => foreignEscape.test(text))) return undefined;
  if (foreignSyntax.test(pattern.replace(/\\./gs, '_'))) return undefined;
  const exact = tryCompile(pattern, 'u');
  if (exact) return exact;
  if (!escapes.some((text) => /p/i.test(text))) return tryCompile(pattern, '');
  // `\p{…}` needs Unicode mode, which refuses needless escapes such as `\_`.
  const respelt = pattern.replace(/\\./gs, (text) =>
    /[ !"#%&',:;<=>@_`~-]/.test(text) ? `\\x${text.charCodeAt(1).toString(16)}` : text,
  );
  return tryCompile(respelt, 'u');
}
