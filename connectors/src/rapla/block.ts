// Reads one "block", which is Rapla's word for a date on a page. Its tooltip is left out: today's servers have none,
// and an older one lists the rooms of the whole series.

import { addDays, type Day } from '@hftl/shared/time/days';
import { type AnyNode, type Element, hasChildren, isTag, isText } from 'domhandler';
import { hasClass } from '../pages/html.ts';
import type { PageDate, PlanSheet } from '../pages/plan-sheet.ts';
import { tidy } from '../pages/text.ts';

const CLOCK = String.raw`(?:[01]?\d|2[0-4]):[0-5]\d(?!\d)(?:\s?[AP]M\b)?`;
/**
 * An event over several days has a block on each, without the times that are midnight: "18:00 -", "-" and "-12:00".
 * Older servers leave out the dash at the end too. In a month, the resources follow.
 */
const TIMES = new RegExp(`^(${CLOCK})? ?(?:[-–](?: ?(${CLOCK})|(?!\\d)))? ?`);
/** What is left of a time that is written in another way, such as "8.15". */
const REST_OF_A_TIME = /^(?:[-–]|Uhr\b|\d+[:.]\d+ ?[-–]|\d+:\d)/;

/** Rapla lists the class among the rooms. The DHBW names its classes like "STG-TEL21", "HOR-TINF2024" and "TINF20B2". */
const CLASS_NAME = /^(?:[A-Z]{2,3}-[A-Z]{3,}(?:20)?\d\d(?!\d)|[TWSG][A-Z]{2,}\d\d[A-Z])[A-Z\d-]{0,6}$/;

interface BlockParts {
  /** The times, then the title. Unlike in `linesOf`, an empty first line stays, since it means a whole day. */
  lines: string[];
  persons: string[];
  resources: string[];
  link?: string;
}

function takeApart(block: Element): BlockParts {
  const parts: Omit<BlockParts, 'lines'> = { persons: [], resources: [] };
  const collect = (node: AnyNode): string => {
    if (isText(node)) return node.data.replace(/\n/g, ' ');
    if (!isTag(node) || !hasChildren(node) || hasClass(node, 'tooltip')) return '';
    if (node.name === 'br') return '\n';
    if (node.name === 'a') parts.link ??= node.attribs.href;
    const text = node.children.map(collect).join('');
    const list = hasClass(node, 'person') ? parts.persons : hasClass(node, 'resource') ? parts.resources : undefined;
    list?.push(tidy(text).replace(/,$/, ''));
    return list ? '' : text;
  };
  const lines = collect(block).split('\n').map(tidy);
  return { ...parts, lines };
}

/** A server that is set to English writes half past twelve as "0:30 PM" or as "12:30 PM". */
function timeOn(day: Day, clock = '0:00'): string {
  const written = Number.parseInt(clock, 10);
  const hour = clock.endsWith('M') ? (written % 12) + (clock.endsWith('PM') ? 12 : 0) : written;
  return `${day}T${String(hour).padStart(2, '0')}${/:\d\d/.exec(clock)}`;
}

/** Returns only the title if the times cannot be read. */
function readBlock(block: Element, day: Day): PageDate | string {
  const { lines, persons, resources, link } = takeApart(block);
  const [first = '', ...others] = lines;
  const [times = '', startClock, endClock] = TIMES.exec(first) ?? [];
  const rest = first.slice(times.length);
  const titleLines = others.filter(Boolean).join(' ');
  // An event that visitors may not see has "???" beside its times, and no second line.
  const title = titleLines || rest;
  if (REST_OF_A_TIME.test(rest) || (!times && !titleLines)) return title;
  // In "08:00 -10:00 PM 3", the letters belong to a room.
  if (startClock && endClock && startClock.endsWith('M') !== endClock.endsWith('M')) return title;
  const start = timeOn(day, startClock);
  const writtenEnd = timeOn(day, endClock);
  const end = /T(00|24):00$/.test(writtenEnd) ? timeOn(addDays(day, 1)) : writtenEnd;
  if (end < start || `${start}${end}`.includes('T24')) return title;
  const rooms = [...resources, ...(titleLines ? rest.split(', ') : [])].filter((one) => one && !CLASS_NAME.test(one));
  return {
    ...{ title, start, end, link },
    allDay: start === timeOn(day) && end === timeOn(addDays(day, 1)),
    // Rapla's own order changes when an event is edited, which would look like a change of rooms.
    room: rooms.sort().join(', ') || null,
    lecturers: persons.filter(Boolean),
  };
}

export function readBlocks(blocks: { block: Element; day: Day }[]): Omit<PlanSheet, 'covers'> {
  const read = blocks.map(({ block, day }) => readBlock(block, day));
  return {
    dates: read.filter((one) => typeof one !== 'string'),
    unreadable: read.filter((one) => typeof one === 'string'),
  };
}
