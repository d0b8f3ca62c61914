/** How a body in some media type is read and written. `any` is a full wildcard, which says nothing. */
export type MediaKind = 'json' | 'jsonLines' | 'events' | 'form' | 'multipart' | 'text' | 'binary' | 'any';

/** Classifies a media type, ignoring its parameters and letter case. */
export function mediaKind(mediaType: string): MediaKind {
  if (mediaType === 'application/json') return 'json';
  const essence = mediaType
    .replace(/[;,].*/s, '')
    .trim()
    .toLowerCase();
  if (/[/+.-](?:jsonl|ndjson|jsonlines|json-seq)$/.test(essence)) return 'jsonLines';
  if (/(?:^|[/+.-])json(?:-[\d.]+)?$/.test(essence)) return 'json';
  if (essence === 'text/event-stream') return 'events';
  if (essence === 'application/x-www-form-urlencoded') return 'form';
  if (essence.startsWith('multipart/')) return 'multipart';
  if (/^text\/|^application\/(?:.*[+-])?(?:xml|yaml|javascript|graphql|sql|jwt)$/.test(essence)) return 'text';
  return essence === '*/*' || essence === 'application/*' || essence === '' ? 'any' : 'binary';
}
