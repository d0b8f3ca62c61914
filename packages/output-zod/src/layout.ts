import { printBraces, printList } from '@tapweave/typescript';

/** Expressions are printed as if they stood at the margin, and moved in by the brackets that take them. */
export const indented = (text: string): string => (text.includes('\n') ? text.replaceAll('\n', '\n  ') : text);

/** An array literal, on one line if it fits. */
export const listText = (items: string[]): string => printList(items.map(indented));

/** An object literal, on one line if it fits. */
export const objectText = (entries: string[]): string => printBraces(entries.map(indented));
