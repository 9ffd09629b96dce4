// Why a push service did not take a push, in its own words and fit for a log.
import type { Dispatcher } from 'undici';

const MAX_READ_LENGTH = 8192;
const MAX_REASON_LENGTH = 200;
/** Addresses, and anything long enough to be a token. */
const SECRET_LIKE = /\S+:\/\/\S+|[\w%+/=:.~-]{32,}/g;

async function readStart(body: Dispatcher.ResponseData['body']): Promise<string> {
  let text = '';
  for await (const chunk of body) {
    text += chunk;
    if (text.length > MAX_READ_LENGTH) break;
  }
  return text.slice(0, MAX_READ_LENGTH);
}

/** Apple and Mozilla answer in JSON, Google in plain text. */
function extractMessage(body: string): string {
  try {
    const { reason, message, error } = JSON.parse(body);
    return [reason, message, error?.message, error].find((one) => typeof one === 'string') ?? body;
  } catch {
    return body;
  }
}

/** A service may quote the endpoint, so each part of that is taken out. */
export async function reasonGivenIn(
  { headers, body }: Dispatcher.ResponseData,
  endpoint: string,
): Promise<string | undefined> {
  const text = await readStart(body).catch(() => '');
  const words = String(headers['x-wns-error-description'] ?? headers['x-wns-status'] ?? extractMessage(text));
  const { pathname, search } = new URL(endpoint);
  const parts = (pathname + search).split(/[/?&=]/).filter((part) => part.length > 5);
  const harmless = parts.reduce((rest, part) => rest.replaceAll(part, '…'), words.replace(SECRET_LIKE, '…'));
  return harmless.replace(/\s+/g, ' ').trim().slice(0, MAX_REASON_LENGTH) || undefined;
}
