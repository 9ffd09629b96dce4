// From text to components. ical.js gives up a whole file at its first bad line, so it is handed one line at a time.
import { AppError } from '@hftl/shared/protocol/errors';
import ICAL from 'ical.js';
import { decodeText } from '../http/decode.ts';
import { tidy } from '../pages/text.ts';
import { MAX_EVENTS, tooLarge } from './limits.ts';

export interface Property {
  name: string;
  /** By lower-case name. `value` is the type that VALUE names, in lower case. */
  parameters: Record<string, string | undefined>;
  value: string;
}

export interface Component {
  name: string;
  properties: Property[];
  children: Component[];
}

const READ =
  /^(BEGIN|END|PRODID|METHOD|UID|SEQUENCE|SUMMARY|DESCRIPTION|LOCATION|CATEGORIES|STATUS|DTSTART|DTEND|DURATION|RRULE|EXRULE|RDATE|EXDATE|RECURRENCE-ID|TZID|TZOFFSETFROM|TZOFFSETTO|X-WR-TIMEZONE|X-MICROSOFT-(CDO|MSNCALENDAR)-ALLDAYEVENT)$/i;
const IGNORED =
  /^(VERSION|CALSCALE|DTSTAMP|COMMENT|CREATED|LAST-MODIFIED|CLASS|TRANSP|PRIORITY|URL|GEO|ORGANIZER|ATTENDEE|CONTACT|ATTACH|RESOURCES|RELATED-TO|REQUEST-STATUS|COLOR|IMAGE|CONFERENCE|NAME|TZNAME|TZURL|X-[\w-]+)$/i;
const UNKNOWN = /^[A-Z][A-Z\d_-]+(;|:(?! ))/;
const NESTED = /^(V[A-Z]+|STANDARD|DAYLIGHT|AVAILABLE|PARTICIPANT|X-[\w-]+)$/;
const OF_EVENTS_ONLY = /^(SUMMARY|LOCATION|STATUS|DTSTART|DTEND|DURATION|RRULE|RDATE|EXDATE|RECURRENCE-ID)$/;
const ONE_LINE_TEXT = /^(SUMMARY|LOCATION)/i;
const LONG_TEXT = /^(DESCRIPTION|COMMENT|X-ALT-DESC)/i;
const MAX_TEXT_LENGTH = 4000;
const MAX_LINES = 400_000;
/** ical.js searches the rest of a line once for each parameter, so it gets only this much of it. */
const MAX_HEAD_LENGTH = 1000;

/** Values stay as written: ical.js would turn 31 February into a day in March. */
const RAW_VALUES = { value: {}, param: {}, property: {}, propertyGroups: false };

export const isCalendar = (text: string): boolean => /^[ \t\ufeff]*BEGIN:[ \t]*VCALENDAR/im.test(text);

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

function unfold(text: string): string[] {
  const plain = text.replaceAll('\ufeff', '').replace(/[\r\n]+/g, '\n');
  // A file that came out of a template can be indented throughout.
  const isIndented = /^[ \t]+BEGIN:VEVENT/im.test(plain) && !/^BEGIN:VEVENT/im.test(plain);
  const flush = isIndented ? plain.replace(/^[ \t]+(?=[A-Z][A-Z-]+[:;])/gm, '') : plain;
  // A space before a fold belongs to the text, unless an editor has padded every line.
  const padding = /^END:VEVENT([ \t]+)$/im.exec(flush)?.[1] ?? '';
  const lines = flush
    .replaceAll(`${padding.slice(0, 100)}\n`, '\n')
    .replace(/\n[ \t]/g, '')
    .split('\n', MAX_LINES + 1);
  if (lines.length > MAX_LINES) throw tooLarge(`more than ${MAX_LINES} lines`);
  return lines;
}

/** Many programs write line breaks into a text as they are. A line that is no property continues that text. */
function contentLines(text: string): string[] {
  const inCapitals = /^[ \t]*DTSTART/m.test(text);
  const lines: string[] = [];
  let open = '';
  for (const line of unfold(text)) {
    const name = /^[\w-]+(?=[:;])/.exec(line)?.[0] ?? '';
    // Where the file writes its properties in capitals, "Status: offen" in a description is just text.
    const isProse = inCapitals && name !== name.toUpperCase() && LONG_TEXT.test(open);
    if ((READ.test(name) || IGNORED.test(name)) && !isProse) {
      open = name;
      lines.push(line);
    } else if (UNKNOWN.test(line)) open = '';
    else if (ONE_LINE_TEXT.test(open) || LONG_TEXT.test(open)) lines.push(`${lines.pop()}\n${line}`);
  }
  return lines;
}

function readProperty(line: string, name: string): Property {
  // Outlook leaves out the quotes around a zone such as "(UTC+01:00) Amsterdam".
  const quoted = line.replace(/;TZID=([^";]{1,200}?):(?=\d{4}-?\d\d-?\d\d)/i, ';TZID="$1":');
  const bare = { name, parameters: {}, value: line.slice(line.indexOf(':') + 1) };
  if (line[name.length] === ':') return bare;
  try {
    const head = quoted.slice(0, MAX_HEAD_LENGTH);
    const [, parameters, type, value] = ICAL.parse.property(head, RAW_VALUES) as [string, object, string, string];
    return { name, parameters: { ...parameters, value: type }, value: value + quoted.slice(MAX_HEAD_LENGTH) };
  } catch {
    return bare;
  }
}

export function all({ properties }: Component, name: string): Property[] {
  return properties.filter((property) => property.name === name && property.value.trim() !== '');
}

function fromQuotedPrintable(value: string): string {
  const bytes = (value.replaceAll('=\n', '').match(/=[\dA-F]{2}|./gisu) ?? []).map((piece) =>
    piece.length === 3 ? Number.parseInt(piece.slice(1), 16) : piece.charCodeAt(0),
  );
  return decodeText(Uint8Array.from(bytes));
}

/** The first such property as one line of text, or an empty string. */
export function textOf(component: Component, name: string): string {
  const [property] = all(component, name);
  if (!property) return '';
  const value = property.value.slice(0, MAX_TEXT_LENGTH);
  const plain = /^quoted-printable$/i.test(property.parameters.encoding ?? '') ? fromQuotedPrintable(value) : value;
  return tidy(plain.replace(/\\([\\;,:"nN])/g, (_, escaped: string) => (/n/i.test(escaped) ? ' ' : escaped)));
}

/** Several calendars in one file are read as one. A missing END is made up for, except the last. */
export function readComponents(text: string): Component {
  const root: Component = { name: 'VCALENDAR', properties: [], children: [] };
  let open: Component[] = [];
  let isWhole = false;
  const begin = (name: string): void => {
    if (/^V(EVENT|TIMEZONE|TODO|JOURNAL|FREEBUSY)$/.test(name)) open = [];
    const component = { name, properties: [], children: [] };
    (open[0] ?? root).children.push(component);
    open = [open[0], component].filter((one) => one !== undefined);
    isWhole = false;
  };
  for (const line of contentLines(text)) {
    const name = (/^[\w-]+/.exec(line)?.[0] ?? '').toUpperCase();
    if (!READ.test(name)) continue;
    const property = readProperty(line, name);
    const kind = property.value.trim().toUpperCase();
    if (/^(BEGIN|END)$/.test(name) && kind.startsWith('VCALENDAR')) {
      open = [];
      isWhole = name === 'END';
    } else if (name === 'BEGIN') {
      if (NESTED.test(kind)) begin(kind);
    } else if (name === 'END') open = open[0]?.name === kind ? [] : open.slice(0, 1);
    else {
      if (open.length === 0 && OF_EVENTS_ONLY.test(name) && !isWhole) begin('VEVENT');
      (open.at(-1) ?? root).properties.push(property);
    }
  }
  if (!isWhole) throw new AppError('page-not-understood', 'The calendar is cut off: END:VCALENDAR is missing.');
  if (eventsIn(root).length > MAX_EVENTS) throw tooLarge(`more than ${MAX_EVENTS} events`);
  return root;
}

export function eventsIn(calendar: Component): Component[] {
  return calendar.children.filter(({ name }) => name === 'VEVENT');
}
