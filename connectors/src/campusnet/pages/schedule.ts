// Reads a student's own timetable from MONTH or SCHEDULER, the week.

import { compareText } from '@hftl/shared/collections';
import type { WallTime } from '@hftl/shared/time/campus-time';
import { addDays, type Day, weekdayOf } from '@hftl/shared/time/days';
import type { Element } from 'domhandler';
import { findDay, findTimes } from '../../pages/dates.ts';
import { type HtmlPage, hasClass, linesOf, linksIn, textOf } from '../../pages/html.ts';
import { cellAt, rowsOf } from '../../pages/table.ts';
import { tidy } from '../../pages/text.ts';
import { WEEKDAYS } from '../../words/weekdays.ts';
import { ownArgumentsOf, programOf } from './links.ts';
import { lacks, notUnderstood, requireWholePage } from './state.ts';
import { MORE_LINK } from './words.ts';

export interface ScheduleDate {
  title: string;
  start: WallTime;
  end: WallTime;
  allDay: boolean;
  /** Several rooms are joined by commas. */
  room: string | null;
  type: 'Prüfung' | null;
  /** CampusNet's number for this one date. It is no secret, and the same in the month and in the week. */
  id: string | null;
}

export interface Schedule {
  /** The days that the page covers, in order. */
  days: Day[];
  /** By start, then title. Empty at a campus that keeps its timetables elsewhere, such as in Rapla. */
  dates: ScheduleDate[];
  /** The days of which a month shows only the first dates. The page of their week has them all. */
  cutOffDays: Day[];
}

const WANTED = 'a timetable';
const TIME_SPAN = /^(\d\d?:\d\d)(?: ?([ap])\.?m\.?)? ?\p{Pd} ?(\d\d?:\d\d)(?: ?([ap])\.?m\b\.?| Uhr)?/iu;

export const isSchedule = ({ $ }: HtmlPage): boolean => $('.tbMonthDayCell, th.weekday').length > 0;

/** An address has the day first in every language, as `-A03.11.2025` or `-A03/11/2025`. */
function dayLinkedIn(page: HtmlPage, scope: Element | undefined): Day | null {
  const [link] = scope ? linksIn(page, scope) : [];
  if (!link) return null;
  return findDay(link.element.attribs.title ?? '') ?? findDay(ownArgumentsOf(link.url)[0]?.replaceAll('/', '.') ?? '');
}

function clockTime(text = '', half?: string): string | undefined {
  const [hour, minute] = text.split(':');
  return findTimes(half ? `${(Number(hour) % 12) + (/p/i.test(half) ? 12 : 0)}:${minute}` : text)[0];
}

/** A date without any time lasts all day. */
function readTimes(page: HtmlPage, day: Day, text: string): Pick<ScheduleDate, 'start' | 'end' | 'allDay'> {
  const [, first, firstHalf, second, secondHalf] = TIME_SPAN.exec(text) ?? [];
  const [from, to] = /^\d\d?[:.]\d\d/.test(text)
    ? [clockTime(first, firstHalf), clockTime(second, secondHalf)]
    : ['00:00', '24:00'];
  if (!from || !to || from >= '24' || to > '24:00') throw notUnderstood(page, 'has a date whose times cannot be read');
  const allDay = from === '00:00' && ['00:00', '23:59', '24:00'].includes(to);
  const end = allDay || to === '24:00' ? `${addDays(day, 1)}T00:00` : `${to < from ? addDays(day, 1) : day}T${to}`;
  return { start: `${day}T${from}`, end, allDay };
}

/** In a date's link, `-ACODA` marks a class and `-AMOFF` an exam. The date's number stands before that. */
function readLink(page: HtmlPage, link: Element | undefined): Pick<ScheduleDate, 'type' | 'id'> {
  const url = URL.parse(link?.attribs.href ?? '', page.base);
  const values = url && programOf(url) === 'COURSEPREP' ? ownArgumentsOf(url) : [];
  const mark = values.findIndex((value) => /^-A[A-Z]{4}$/.test(value));
  return { type: values[mark] === '-AMOFF' ? 'Prüfung' : null, id: values[mark - 1]?.slice(2) ?? null };
}

const joinRooms = (rooms: string[]): string | null => [...new Set(rooms.map(tidy))].filter(Boolean).join(', ') || null;

/** The link's text is cut short. Its title has times, rooms and name, and the name can hold slashes too. */
function readMonthDate(page: HtmlPage, day: Day, link: Element): ScheduleDate {
  const text = tidy(link.attribs.title ?? '');
  const [times = '', ...parts] = /^\d\d?[:.]\d\d/.test(text) ? text.split(/ \/(?= )/) : ['', text];
  const rooms = parts.length > 1 ? parts.shift() : '';
  const title = tidy(parts.join(' /'));
  if (!title) throw notUnderstood(page, 'has a date without a name');
  return { title, ...readTimes(page, day, times), room: joinRooms(rooms?.split(';') ?? []), ...readLink(page, link) };
}

function readMonth(page: HtmlPage): Schedule {
  const schedule: Schedule = { days: [], dates: [], cutOffDays: [] };
  for (const cell of page.$('.tbMonthDayCell')) {
    const heading = page.$(cell).find('.tbsubhead')[0];
    const links = [...page.$(cell).find('a')].filter((link) => page.$(link).closest('.tbsubhead').length === 0);
    const day = dayLinkedIn(page, heading);
    if (!day && (heading || links.length > 0)) throw notUnderstood(page, 'has a day whose date cannot be read');
    if (!day) continue;
    // The link "more..." leads to the day's own page, whatever it is called.
    const isMore = ({ attribs }: Element): boolean =>
      /\bSCHEDULER\b/.test(attribs.href ?? '') || MORE_LINK.matches((attribs.title ?? '').replace(/(?<!\W)\W+$/, ''));
    const isDate = (link: Element): boolean =>
      !isMore(link) && (hasClass(link, 'apmntLink') || TIME_SPAN.test(tidy(link.attribs.title ?? '')));
    schedule.days.push(day);
    if (links.some(isMore)) schedule.cutOffDays.push(day);
    for (const link of links.filter(isDate)) schedule.dates.push(readMonthDate(page, day, link));
  }
  return schedule;
}

/** A week runs rooms together, as in "HOR-120HOR-133". They are parted only where their name starts again. */
function splitRooms(text: string): string[] {
  const start = /^\p{L}[\p{L} -]{0,20}(?=\d)/u.exec(text)?.[0];
  return start ? text.split(new RegExp(`(?<=\\d[a-z]?)(?=${start}\\d\\d)`)) : [text];
}

function readWeekDate(page: HtmlPage, day: Day, cell: Element): ScheduleDate {
  const periods = [...page.$(cell).find('.timePeriod')];
  const links = [...page.$(cell).find('a')];
  const link = links.find(({ attribs }) => /\bCOURSEPREP\b/.test(attribs.href ?? '')) ?? links.at(-1);
  const title = tidy(link?.attribs.title ?? '') || textOf(link ?? cell, (element) => hasClass(element, 'timePeriod'));
  if (!title) throw notUnderstood(page, 'has a date without a name');
  // Where rooms are links, each is an element of its own.
  const roomLinks = links.filter((one) => one !== link);
  const text = (periods.length > 0 ? periods : [cell])
    .flatMap((one) => linesOf(one, ({ name }) => name === 'a'))
    .join(';');
  const rooms = [...text.replace(TIME_SPAN, '').split(';').map(tidy), ...roomLinks.map((one) => textOf(one))];
  const named = rooms.filter((room) => /[\p{L}\d]/u.test(room) && room !== title);
  return { title, ...readTimes(page, day, text), room: joinRooms(named.flatMap(splitRooms)), ...readLink(page, link) };
}

function readWeek(page: HtmlPage): Schedule {
  const rows = rowsOf(page.$('th.weekday').first().closest('table')[0] as Element);
  const header = rows.find(({ cells }) => cells.some(({ element }) => hasClass(element, 'weekday')));
  const headings = header?.cells.map(({ element }) => element).filter((cell) => hasClass(cell, 'weekday')) ?? [];
  const dayByHeading = new Map(headings.map((heading) => [heading, dayLinkedIn(page, heading)]));
  const days = [...dayByHeading.values()].filter((day) => day !== null);
  if (!header || days.length < headings.length) throw notUnderstood(page, 'has a day whose date cannot be read');
  const dayByWeekday = new Map(days.map((day) => [weekdayOf(day), day]));
  const dates = rows
    .flatMap(({ cells }) => cells.filter(({ element }) => hasClass(element, 'appointment')))
    .map(({ element, column }) => {
      // A date names its day, as in "Montag Spalte 1". In an unknown language its column shows it.
      const weekday = WEEKDAYS.meaningOf(element.attribs.abbr ?? '');
      const day = weekday ? dayByWeekday.get(weekday) : dayByHeading.get(cellAt(header, column)?.element as Element);
      if (!day) throw notUnderstood(page, 'has a date that stands under no day');
      return readWeekDate(page, day, element);
    });
  return { days, dates, cutOffDays: [] };
}

/** Reads a month or a week, whichever the page is. */
export function readSchedule(page: HtmlPage): Schedule {
  if (!isSchedule(page)) throw lacks(page, WANTED);
  requireWholePage(page, WANTED);
  const schedule = page.$('.tbMonthDayCell').length > 0 ? readMonth(page) : readWeek(page);
  if (schedule.days.length === 0) throw lacks(page, WANTED);
  schedule.dates.sort((a, b) => compareText(a.start, b.start) || compareText(a.title, b.title));
  return schedule;
}
