export const toBoolean = (text: string): boolean => text.toLowerCase() === 'true';
export const toDate = (text: string): Date => new Date(text);
export const toStrings = (text: string): string[] => text.split(/\s*,\s*/);
export const toNumbers = (text: string): number[] => text.split(',').map(Number);
