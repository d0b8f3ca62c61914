const timeout = 60_000;

/** The bytes at a URL. Any status but 200 is a failure, so the headers never follow a redirect. */
export async function download(address: string, headers: Record<string, string> = {}): Promise<Uint8Array> {
  const url = new URL(address);
  const sent = new Headers(headers);
  if (url.username && !sent.has('authorization')) {
    const credentials = decodeURIComponent(`${url.username}:${url.password}`);
    sent.set('authorization', `Basic ${Buffer.from(credentials).toString('base64')}`);
  }
  url.username = url.password = '';
  // YApi's export URLs carry a token in the query.
  const shown = url.origin + url.pathname;
  const fail = (error: Error): never => {
    const reason = error.cause instanceof Error ? error.cause.message : error.message;
    throw new Error(`${shown} could not be read: ${reason}`, { cause: error });
  };
  const response = await fetch(url, { headers: sent, redirect: 'manual', signal: AbortSignal.timeout(timeout) }).catch(
    fail,
  );
  if (response.status === 200) return new Uint8Array(await response.arrayBuffer().catch(fail));
  await response.body?.cancel();
  throw new Error(`${shown} answered with status ${response.status}. Check the URL and the headers.`);
}
