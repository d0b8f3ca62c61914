/** What is used of an `XMLHttpRequest`, which Node's types lack. */
export interface Xhr {
  readonly status: number;
  readonly responseText: string;
  getAllResponseHeaders(): string;
  onprogress: (() => void) | null;
}

/** The headers of a reply that has begun. */
export function headersOf(xhr: Xhr): [string, string][] {
  const lines = xhr.getAllResponseHeaders().split(/\r?\n/);
  return lines.flatMap((line): [string, string][] => {
    const [, name, value = ''] = /^([^:\s]+):\s*(.*)/.exec(line) ?? [];
    return name ? [[name, value]] : [];
  });
}

/**
 * The text of a reply while it grows, which is all the streaming that React Native has. It ends or fails with
 * `finished`, and calls `close` when the loop is left.
 */
export function growingText(xhr: Xhr, finished: Promise<unknown>, close: () => void): AsyncIterable<string> {
  let isOver = false;
  let wake = (): void => undefined;
  xhr.onprogress = () => wake();
  const end = (): void => {
    isOver = true;
    wake();
  };
  finished.then(end, end);
  async function* texts(): AsyncGenerator<string> {
    try {
      for (let given = 0; ; ) {
        const text = xhr.responseText.slice(given);
        given += text.length;
        if (text) yield text;
        else if (isOver) break;
        else await new Promise<void>((resolve) => (wake = resolve));
      }
      await finished;
    } finally {
      close();
    }
  }
  return texts();
}
