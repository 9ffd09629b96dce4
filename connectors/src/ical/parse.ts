// From the text of an iCalendar file to its components: events and time zones, each with its properties.
import { AppError } from '@hftl/shared/protocol/errors';
import ICAL from 'ical.js';
import { decodeText } from '../http/decode.ts';
import { tidy } from '../pages/text.ts';
import { MAX_EVENTS, MAX_LINES, tooLarge } from './limits.ts';
import { mendCalendar } from './mend.ts';

export interface Property {
  /** In capitals. */
  name: string;
  parameters: { tzid?: string; range?: string };
  value: string;
}

export interface Component {
  name: string;
  properties: Property[];
  children: Component[];
}

/**
 * Has ical.js unescape every value as a text. With its own types it would read 31 February as 3 March, and give up the
 * whole file at one bad rule.
 */
const VALUES_AS_TEXT = {
  value: { unknown: ICAL.design.icalendar.value.text },
  param: {},
  property: {},
  propertyGroups: false,
};

/** Lines are folded by bytes, so a fold can fall inside a character. Such folds must go before decoding. */
export function decodeCalendar(bytes: Uint8Array, contentType?: string): string {
  const kept = new Uint8Array(bytes.length);
  let length = 0;
  for (const byte of bytes) {
    const continuesCharacter = byte >= 0x80 && byte < 0xc0;
    if (continuesCharacter && kept[length - 2] === 0x0a && (kept[length - 1] === 0x20 || kept[length - 1] === 0x09))
      length -= kept[length - 3] === 0x0d ? 3 : 2;
    kept[length++] = byte;
  }
  return decodeText(kept.subarray(0, length), contentType);
}

export function findProperties({ properties }: Component, name: string): Property[] {
  return properties.filter((property) => property.name === name && property.value !== '');
}

/** The first property with this name as one line of text, or an empty string. */
export const readText = (component: Component, name: string): string =>
  tidy(findProperties(component, name)[0]?.value ?? '');

export const findChildren = ({ children }: Component, name: string): Component[] =>
  children.filter((child) => child.name === name);

function parseProperty(line: string): Property {
  const [name, parameters, , value] = ICAL.parse.property(line, VALUES_AS_TEXT) as [string, object, string, string];
  return { name: name.toUpperCase(), parameters, value };
}

/** Several calendars in one file are read as one. Only the last END must be there: it shows that the file is whole. */
export function parseComponents(text: string, isLsfExport: boolean): Component {
  if (text.split(/[\r\n]+/, MAX_LINES + 1).length > MAX_LINES) throw tooLarge(`more than ${MAX_LINES} lines`);
  const mended = mendCalendar(text, isLsfExport);
  if (mended.lastIndexOf('\nEND:VCALENDAR') <= mended.lastIndexOf('\nBEGIN:'))
    throw new AppError('page-not-understood', 'The calendar is cut off: END:VCALENDAR is missing.');
  const calendar: Component = { name: 'VCALENDAR', properties: [], children: [] };
  let current = calendar;
  for (const line of mended.split('\n').filter(Boolean)) {
    if (/^(END:|BEGIN:VCALENDAR)/.test(line)) current = calendar;
    else if (line.startsWith('BEGIN:')) {
      const parent = /^BEGIN:(STANDARD|DAYLIGHT)/.test(line) ? calendar.children.at(-1) : calendar;
      current = { name: line.slice('BEGIN:'.length), properties: [], children: [] };
      parent?.children.push(current);
    } else current.properties.push(parseProperty(line));
  }
  if (findChildren(calendar, 'VEVENT').length > MAX_EVENTS) throw tooLarge(`more than ${MAX_EVENTS} events`);
  return calendar;
}
