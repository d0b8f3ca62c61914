import { htmlText } from '@tapweave/typescript';

/** The opening tag of a link to another site, or nothing if the URL is not a web or mail address. */
export function openLink(url: string): string | undefined {
  return /^(?:https?:\/\/|mailto:)/i.test(url) ? `<a href="${htmlText(url)}" rel="noopener noreferrer">` : undefined;
}

/** A link to another site, or its text alone if the URL is not a web or mail address. */
export function externalLink(url: string | undefined, text: string): string {
  const opening = openLink(url ?? '');
  return opening ? `${opening}${htmlText(text)}</a>` : htmlText(text);
}
