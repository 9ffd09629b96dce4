// Calendars that are fetched from a secret address, for the page and for the service worker.
import { Problem } from '../../api/problem.ts';
import type { Slot } from '../../storage/slot.ts';
import type { CalendarWay, OwnCalendar } from '../../vault/records.ts';
import { isOvertaken } from '../age.ts';
import { type NotifyOptions, refresh } from '../refresh.ts';
import { asHttps, type CalendarAccess, changeCalendars, hostOf, readOwn } from './calendar-store.ts';
import { newCalendar, updateCalendar } from './calendar-update.ts';
import { type FetchedCalendar, fetchCalendar } from './fetch-calendar.ts';

function freeName(host: string, calendars: OwnCalendar[]): string {
  let name = host;
  for (let number = 2; calendars.some((other) => other.name === name); number++) name = `${host} (${number})`;
  return name;
}

/**
 * One calendar can have many addresses: Rapla's changes with each week that the student turns to. Equal dates prove
 * nothing, since two classes can share their lectures for a term.
 */
function withoutView(address: string, { viewPath = '', viewParameters = [] }: FetchedCalendar['portal']): string {
  const { host, pathname, search } = new URL(asHttps(address));
  // A parameter without a value chooses nothing. The query is not decoded, or all Latin-1 umlauts would look alike.
  const query = search
    .slice(1)
    .replaceAll('+', '%20')
    .split(/&(?:amp;)?/)
    .filter((part) => !/^([^=]*=)?$/.test(part) && !viewParameters.includes(part.replace(/=.*/, '')));
  return [host + pathname.replace(new RegExp(viewPath), ''), ...query.sort()].join('&');
}

const listDates = ({ events }: OwnCalendar['plan']): string =>
  events.map(({ start, title, room }) => `${start} ${title} ${room}`).join('\n');

/** A student whose address the portal no longer accepts is told to copy it again, and then gets another one. */
const isRenewedBy = ({ address, failure, plan }: OwnCalendar, fetched: OwnCalendar['plan']): boolean =>
  address !== undefined && failure === 'not-found' && listDates(plan) === listDates(fetched);

/** Nothing is stored until the address has given a calendar. One that is known already is only refreshed. */
export async function addAddress(access: CalendarAccess, address: string, agreed: CalendarWay = {}): Promise<void> {
  if (!isSecureContext) throw new Problem('insecure-context');
  const isKnown = (one: OwnCalendar): boolean => one.address !== undefined && asHttps(one.address) === asHttps(address);
  // Pasting an address again is no consent to another certificate.
  const certificates = (await readOwn(access)).calendars.find(isKnown)?.certificates;
  const { plan, way, portal } = await fetchCalendar(access.campus, {
    address,
    certificates,
    ...agreed,
    withPage: true,
  });
  const isOtherView = (one: OwnCalendar): boolean =>
    one.address !== undefined && withoutView(one.address, portal) === withoutView(address, portal);
  await changeCalendars(access, (calendars) => {
    const known =
      calendars.find(isKnown) ?? calendars.find(isOtherView) ?? calendars.find((one) => isRenewedBy(one, plan));
    const calendar = known
      ? updateCalendar(known, plan).calendar
      : newCalendar({ name: freeName(hostOf(address), calendars), address }, plan);
    const fresh = { ...calendar, address, ...agreed, ...way, failure: undefined };
    return known ? calendars.map((one) => (one === known ? fresh : one)) : [...calendars, fresh];
  });
}

/** A calendar that was removed meanwhile is not written again. */
export const calendarSlot = (access: CalendarAccess, id: string): Slot<OwnCalendar> => ({
  read: async () => (await readOwn(access)).calendars.find((one) => one.id === id),
  update: (change) =>
    changeCalendars(access, (calendars) => calendars.map((one) => (one.id === id && change(one, undefined)) || one)),
});

/** Starts a refresh of each calendar that has an address, so that one failure costs no other. */
export function refreshCalendars(
  access: CalendarAccess,
  calendars: OwnCalendar[],
  notifyOptions?: NotifyOptions,
): Promise<OwnCalendar | undefined>[] {
  const merge = (stored: OwnCalendar | undefined, { plan, way }: FetchedCalendar): OwnCalendar | undefined =>
    stored && {
      ...(isOvertaken(plan, stored.plan) ? stored : updateCalendar(stored, plan, notifyOptions).calendar),
      ...way,
    };
  return calendars.flatMap(({ id, address, certificates, mayUseProxy }) => {
    if (!address) return [];
    const fetch = (): Promise<FetchedCalendar> => fetchCalendar(access.campus, { address, certificates, mayUseProxy });
    return refresh({ slot: calendarSlot(access, id), fetch, merge });
  });
}

/** Stores what the student has agreed to, and fetches the calendar that way. A failure is stored with the calendar. */
export async function changeWay(access: CalendarAccess, calendar: OwnCalendar, way: CalendarWay): Promise<void> {
  await calendarSlot(access, calendar.id).update((stored) => stored && { ...stored, ...way });
  await Promise.allSettled(refreshCalendars(access, [{ ...calendar, ...way }]));
}
