import { type Content, mediaKind } from '@tapweave/core';

/** The one content that stands for a body with several media types: the JSON one, or else the first. */
export function mainContent(contents: Content[] = []): Content | undefined {
  return contents.find(({ mediaType }) => mediaKind(mediaType) === 'json') ?? contents[0];
}
