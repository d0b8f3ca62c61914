import { toMarkdown } from '@tapweave/input-ui5';
import { commentText } from '@tapweave/typescript';

/** HTML as Markdown that is safe inside a comment. */
export function commentOf(html: unknown): string {
  return typeof html === 'string' ? commentText(toMarkdown(html)) : '';
}

/** The lines of a doc comment, without its delimiters. The pieces must be safe already. */
export function commentLines(...pieces: string[]): string {
  const text = pieces.filter(Boolean).join('\n');
  return text && `* ${text.replaceAll('\n', '\n * ')}`;
}
