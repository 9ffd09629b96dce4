// Reads one "block", which is Rapla's word for a date on a page. Its tooltip is left out: today's servers have none,
// and an older one lists the rooms of the whole series.
import { addDays, type Day } from '@hftl/shared/time/days';
import { type AnyNode, type Element, hasChildren, isTag, isText } from 'domhandler';
import type { PageDate, PlanSheet } from '../pages/plan-sheet.ts';
import { tidy } from '../pages/text.ts';

/** Rapla leaves out a time that is midnight. In a month, the resources follow. */
const TIMES = /^(?:([01]?\d|2[0-3]):([0-5]\d))? ?(?:[-–] ?([01]?\d|2[0-4]):([0-5]\d))?(?: |$)/;
/** What is left of a time that is written in another way, such as "1:00 PM" or "8.15". */
const REST_OF_A_TIME = /^(?:[-–]|[AP]M\b|Uhr\b|\d+[:.]\d+ ?[-–]|\d+:\d)/;

/** Rapla lists the class among the rooms. The DHBW names its classes like "STG-TEL21" and "TINF20B2". */
const CLASS_NAME = /^(?:[A-Z]{2,3}-[A-Z]{3,}\d\d(?!\d)|[TWSG][A-Z]{2,}\d\d[A-Z])[A-Z\d-]{0,6}$/;

export const hasClass = ({ attribs }: Element, name: string): boolean =>
  (attribs.class ?? '').split(/\s+/).includes(name);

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

const timeOn = (day: Day, hour = '0', minute = '00'): string => `${day}T${hour.padStart(2, '0')}:${minute}`;

/** Returns only the title if the times cannot be read. */
function readBlock(block: Element, day: Day): PageDate | string {
  const { lines, persons, resources, link } = takeApart(block);
  const [first = '', ...others] = lines;
  const [times = '', startHour, startMinute, endHour, endMinute] = TIMES.exec(first) ?? [];
  const rest = first.slice(times.length);
  const titleLines = others.filter(Boolean).join(' ');
  // An event that visitors may not see has "???" beside its times, and no second line.
  const title = titleLines || rest;
  if (REST_OF_A_TIME.test(rest) || (!times && !titleLines)) return title;
  const start = timeOn(day, startHour, startMinute);
  const writtenEnd = timeOn(day, endHour, endMinute);
  const end = /T(00|24):00$/.test(writtenEnd) ? timeOn(addDays(day, 1)) : writtenEnd;
  if (end < start) return title;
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
