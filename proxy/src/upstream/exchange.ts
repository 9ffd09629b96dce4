// One request and its answer, within limits of time and size.
import { AppError } from '@hftl/shared/errors';
import { type Dispatcher, fetch, type Headers, type Response } from 'undici';

export interface Exchange {
  status: number;
  headers: Headers;
  bytes: Uint8Array;
}

export interface ExchangeOptions {
  dispatcher: Dispatcher;
  headers: Record<string, string>;
  form: URLSearchParams | undefined;
  timeoutMs: number;
  maxBytes: number;
}

/** Counts after decompression, so a small but highly compressed body is stopped too. */
async function readLimited({ body }: Response, maxBytes: number, host: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > maxBytes) throw new AppError('too-large', `${host} sent more than ${maxBytes} bytes for one page.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function exchange(
  url: URL,
  { dispatcher, headers, form, timeoutMs, maxBytes }: ExchangeOptions,
): Promise<Exchange> {
  const signal = AbortSignal.timeout(timeoutMs);
  try {
    const response = await fetch(url, {
      method: form ? 'POST' : 'GET',
      body: form,
      headers,
      dispatcher,
      signal,
      redirect: 'manual',
    });
    return {
      status: response.status,
      headers: response.headers,
      bytes: await readLimited(response, maxBytes, url.host),
    };
  } catch (failure) {
    if (failure instanceof AppError) throw failure;
    if (signal.aborted)
      throw new AppError('campus-unreachable', `${url.host} did not answer within ${timeoutMs} ms.`, 504);
    // Only the code is passed on: the library's message can quote an address with a session token.
    const code = (failure as { cause?: { code?: string } }).cause?.code ?? 'network error';
    throw new AppError('campus-unreachable', `${url.host} could not be reached (${code}).`);
  }
}
