// Downloads a student's calendar from the campus's portal. Its address holds a secret token, so no error quotes it.

import type { PersonalCalendar } from '@hftl/shared/protocol/about';
import { AppError } from '@hftl/shared/protocol/errors';
import type { Day } from '@hftl/shared/time/days';
import { decodeText } from '../http/decode.ts';
import { aboutPage } from '../http/failed-page.ts';
import { looksLikeSingleSignOn } from '../http/single-sign-on.ts';
import type { Page } from '../http/transport.ts';
import type { Download, Visit } from '../http/visit.ts';
import { isCalendar } from '../ical/is-calendar.ts';
import { readHtml } from '../pages/html.ts';
import { findPageState, underMaintenance } from '../pages/page-state.ts';
import type { PlanPageSystem } from '../plans/address-system.ts';
import { checkCalendarAddress, isCalendarPath } from './address.ts';

export interface CalendarFile {
  bytes: Uint8Array;
  contentType?: string;
}

/** Pages come only from a system that has no export for this address. */
export type CalendarDownload = CalendarFile | { pages: Page[] };

const REFUSALS = [400, 401, 403, 404, 410];
/** This much of an answer is enough to see whether it is a calendar or a page. */
const HEAD_BYTES = 200_000;

const noLongerAccepted = (): AppError =>
  new AppError('not-found', 'The campus no longer accepts this calendar address.');

const asksForSignIn = (): AppError =>
  new AppError(
    'not-found',
    'The address leads to a sign-in page, not to a calendar. Copy the link for subscribing from the portal again.',
  );

function whyNoCalendar(page: Page): AppError {
  const state = findPageState(readHtml(page));
  if (state === 'maintenance') return underMaintenance();
  if (state || looksLikeSingleSignOn(new URL(page.url)) || /SAMLRequest/.test(page.text)) return asksForSignIn();
  // Moodle answers a withdrawn token with one line of text and status 200.
  if (/^\s*invalid authentication/i.test(page.text)) return noLongerAccepted();
  return new AppError(
    'page-not-understood',
    'The address leads to a page, not to a calendar. Copy the link for subscribing (iCalendar, .ics) from the portal.',
  );
}

async function downloadFile(
  visit: Pick<Visit, 'download'>,
  portal: PersonalCalendar,
  url: URL,
): Promise<Download & { url: string }> {
  const guard = (target: URL): void => {
    if (!isCalendarPath(portal, target)) throw noLongerAccepted();
  };
  const answer = await visit.download(url.href, { guard, acceptStatus: REFUSALS }).catch((failure: unknown) => {
    throw failure instanceof AppError && failure.code === 'sso-required' ? asksForSignIn() : failure;
  });
  if (REFUSALS.includes(answer.status)) throw answer.status === 401 ? asksForSignIn() : noLongerAccepted();
  return answer;
}

function requireCalendar({ url, bytes, contentType }: Download & { url: string }): CalendarFile {
  const page = { url, text: decodeText(bytes.subarray(0, HEAD_BYTES), contentType) };
  if (!isCalendar(page.text)) throw aboutPage(whyNoCalendar(page), page);
  return { bytes, contentType };
}

/** An export that is switched off or broken. A server that is down or busy is not asked for its pages as well. */
const isExportMissing = (failure: unknown): boolean =>
  failure instanceof AppError &&
  (['not-found', 'page-not-understood'].includes(failure.code) || failure.message.endsWith('status 500.'));

/** The phone runs this through the tunnel. The proxy runs it for a student who has agreed to that. */
export async function downloadCalendar(
  visit: Pick<Visit, 'download'>,
  portal: PersonalCalendar,
  address: string,
  today: Day,
  system?: PlanPageSystem,
): Promise<CalendarDownload> {
  const url = checkCalendarAddress(portal, address);
  const exportUrl = system?.exportOf(url);
  try {
    return requireCalendar(await downloadFile(visit, portal, exportUrl ?? url));
  } catch (failure) {
    if (!system || !exportUrl || !isExportMissing(failure)) throw failure;
  }
  const open = async (target: URL): Promise<Page> => {
    const answer = await downloadFile(visit, portal, target);
    return { url: answer.url, text: decodeText(answer.bytes, answer.contentType) };
  };
  return { pages: await system.fetch(open, url, today) };
}
