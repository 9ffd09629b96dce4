// Fetches a canteen's menu. An API is asked for the whole week, and day by day if it cannot give that.
import { AppError } from '@hftl/shared/protocol/errors';
import type { MenuDay } from '@hftl/shared/protocol/mensa';
import { addDays, type Day } from '@hftl/shared/time/days';
import type { Transport } from '../http/transport.ts';
import { apiAddressOf } from './address.ts';
import { type MenuDays, parseJson, parseMenu } from './menu.ts';
import { fieldsOf } from './values.ts';

const DAYS_AHEAD = 7;

function asAppError(failure: unknown): AppError {
  if (failure instanceof AppError) return failure;
  throw failure;
}

/** Whether the whole server is busy or down. Any other failure may only mean that it lacks the route we asked for. */
function isServerUnavailable({ code, status }: AppError): boolean {
  return code === 'rate-limited' || code === 'campus-maintenance' || status === 504;
}

async function fetchDay(transport: Transport, canteen: string, listed: MenuDay): Promise<MenuDay> {
  if (listed.closed) return listed;
  const url = `${canteen}/days/${listed.date}/meals`;
  // The date is in the address that was asked for, and a redirect may lose it.
  const { days } = parseMenu({ ...(await transport.open(url)), url });
  return days.find(({ date }) => date === listed.date) ?? listed;
}

async function fetchDayByDay(transport: Transport, canteen: string, today: Day): Promise<MenuDays> {
  const list = parseMenu(await transport.open(`${canteen}/days?start=${today}`));
  const week = list.days.filter(({ date }) => date >= today && date < addDays(today, DAYS_AHEAD));
  const failures: AppError[] = [];
  const days = await Promise.all(
    week.map((listed) =>
      fetchDay(transport, canteen, listed).catch((failure: unknown): MenuDay => {
        failures.push(asAppError(failure));
        return { ...listed, gap: 'day' };
      }),
    ),
  );
  if (failures[0] && failures.length === days.length) throw failures[0];
  return { ...list, days };
}

/** OpenMensa's week route is not in its documentation, and other servers may lack it. */
async function fetchWeek(transport: Transport, canteen: string, today: Day): Promise<MenuDays> {
  try {
    return parseMenu(await transport.open(`${canteen}/meals?start=${today}`));
  } catch (failure) {
    if (isServerUnavailable(asAppError(failure))) throw failure;
    return fetchDayByDay(transport, canteen, today);
  }
}

/** A canteen that was replaced has an empty menu. Its own address then answers with the id of the new one. */
async function fetchSuccessor(transport: Transport, canteen: string): Promise<string | undefined> {
  const about = await transport
    .open(canteen)
    .then(({ text }) => parseJson(text))
    .catch(asAppError);
  const { id } = fieldsOf(about);
  const address = Number.isInteger(id) ? canteen.replace(/(?<!\d)\d+$/, String(id)) : canteen;
  return address === canteen ? undefined : address;
}

/** From an API, the seven days from `today`; from a feed, all that it holds. */
export async function fetchMenu(transport: Transport, address: string, today: Day): Promise<MenuDays> {
  const canteen = apiAddressOf(address);
  if (!canteen) return parseMenu(await transport.open(address));
  const week = await fetchWeek(transport, canteen, today);
  const successor = week.days.length === 0 && (await fetchSuccessor(transport, canteen));
  return successor ? fetchWeek(transport, successor, today) : week;
}
