const deviceName = /^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;
/** In characters, of which each may take four of the 255 bytes that a file name can have. */
const longestName = 100;
const longestWideName = 50;

/** The text as one file name that every system accepts. */
function safeFileName(text: string): string {
  const name = text
    .normalize('NFC')
    .replace(/[^\p{L}\p{M}\p{N}_.-]+/gu, '-')
    .replace(/\.{2,}/g, '.');
  const short = [...name].slice(0, /^[ -~]*$/.test(name) ? longestName : longestWideName).join('');
  return short.replace(/^[.-]+|[.-]+$/g, '').replace(deviceName, '$&_') || 'unnamed';
}

/** Makes a function that turns names into safe file names, no two of which differ only by letter case. */
export function createFileNamer(): (name: string) => string {
  const lastNumber = new Map<string, number>();
  const fold = (name: string): string => name.toUpperCase().toLowerCase();
  return (wanted) => {
    const base = safeFileName(wanted);
    let name = base;
    let number = lastNumber.get(fold(base)) ?? 1;
    while (lastNumber.has(fold(name))) name = `${base}-${++number}`;
    lastNumber.set(fold(name), 1).set(fold(base), number);
    return name;
  };
}
