import type { Operation, OperationResponse } from '@tapweave/core';

const springfoxName = /Using(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS|TRACE)(?:_\d+)?$/;

function isStock({ status, contents, headers, docs }: OperationResponse, method: string): boolean {
  const [stockStatus, text] = method === 'POST' || method === 'PUT' ? ['201', 'Created'] : ['204', 'No Content'];
  return status === stockStatus && contents.length + headers.length === 0 && docs?.description === text;
}

/**
 * springfox adds a bare 201 or 204, a 401 and a 403 to each operation that writes, whatever its code does.
 * Beside a 200 with a schema, that success would only make the result optional.
 */
export function dropStockReplies(operations: Operation[]): void {
  if (!operations.some(({ name }) => name.includes('Using') && springfoxName.test(name))) return;
  for (const operation of operations) {
    const { method, responses } = operation;
    const reply = (status: string): OperationResponse | undefined => responses.find((one) => one.status === status);
    if (method === 'GET' || !reply('200')?.contents.length || !reply('401') || !reply('403')) continue;
    operation.responses = responses.filter((response) => !isStock(response, method));
  }
}
