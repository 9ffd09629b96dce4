// Which time zone a TZID means. The IANA database is asked first, then the file's own VTIMEZONE, then Windows' names.
import { CAMPUS_ZONE, instantOf } from '@hftl/shared/time/campus-time';
import { WINDOWS_TO_IANA_MAP } from 'windows-iana';
import { BadEvent, orSkipReason } from './limits.ts';
import { type Component, findChildren, findProperties, readText } from './parse.ts';
import { everMatches, expandRule, readRule } from './rules.ts';
import { dayPart, fixedZone, MINUTE_MS, readDateValue, readOffsetMinutes, UTC, type Zone } from './values.ts';
import { CAMPUS_ZONE_NAMES } from './words.ts';

export const CAMPUS: Zone = (wall) => instantOf(wall);

/** A file's own zone is worked out for these years. Outlook starts its rules in 1601. */
const DEFINED_YEARS = { from: '1990-01-01T00:00', to: '2099-12-31T23:59' };

const normalizeName = (name: string): string => name.replace(/["\\]/g, '').trim().toLowerCase();

function ianaZone(name: string): Zone | null {
  try {
    const { timeZone } = new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions();
    if (timeZone === 'UTC') return UTC;
    return timeZone === CAMPUS_ZONE ? CAMPUS : (wall) => instantOf(wall, timeZone);
  } catch {
    return null;
  }
}

/** Finds `Europe/Berlin`, also behind a prefix as in `/mozilla.org/20050126_1/Europe/Berlin`. */
function zoneByPath(name: string): Zone | null {
  const steps = name.split('/');
  return steps.length < 2 ? null : (ianaZone(steps.slice(-2).join('/')) ?? ianaZone(steps.slice(-3).join('/')));
}

/** Outlook's labels list cities, as in "(UTC+02:00) Athens, Bucharest". */
function zoneByCity(label: string): Zone | null {
  const cities = label.split(/[),] */).map((city) => `/${city.replaceAll(' ', '_')}`);
  const zone = Intl.supportedValuesOf('timeZone').find((id) => cities.some((city) => id.toLowerCase().endsWith(city)));
  return zone ? ianaZone(zone) : null;
}

function zoneByName(name: string): Zone | null {
  if (/^(z|utc|gmt|tzone:\/\/microsoft\/utc)$/.test(name)) return UTC;
  const offset = readOffsetMinutes(name.replace(/^(utc|gmt) ?/, ''));
  if (offset !== null) return fixedZone(offset);
  if (CAMPUS_ZONE_NAMES.matches(name)) return CAMPUS;
  if (/^\((utc|gmt)/.test(name)) return zoneByCity(name);
  // Territory 001 is a Windows zone's main region.
  const windows = WINDOWS_TO_IANA_MAP.find(
    (zone) => zone.territory === '001' && zone.windowsName.toLowerCase() === name,
  );
  // Three letters are ambiguous: to Intl, BST is Bangladesh.
  return name.length > 3 ? ianaZone(windows?.iana[0] ?? name) : null;
}

/** The clock changes of a STANDARD or DAYLIGHT block. `at` is the first wall time with the new offset, read as UTC. */
function readClockChanges(block: Component): { at: number; from: number; to: number }[] {
  const start = readDateValue(readText(block, 'DTSTART')).wall;
  const to = readOffsetMinutes(readText(block, 'TZOFFSETTO'));
  const [rule] = findProperties(block, 'RRULE').map(({ value }) => readRule(value));
  if (to === null || (rule && (rule.frequency !== 'YEARLY' || !everMatches(rule, start))))
    throw new BadEvent('unreadable-rule');
  const from = readOffsetMinutes(readText(block, 'TZOFFSETFROM')) ?? to;
  const end =
    rule?.until && rule.until.wall < DEFINED_YEARS.to ? `${dayPart(rule.until.wall)}T23:59` : DEFINED_YEARS.to;
  const repeated = rule ? expandRule(rule, start, { ...DEFINED_YEARS, to: end }) : [];
  const listed = findProperties(block, 'RDATE').flatMap(({ value }) => value.split(',').filter(Boolean));
  // A time that the change skips keeps the offset from before it.
  const gap = Math.max(0, to - from) * MINUTE_MS;
  const walls = [start, ...repeated, ...listed.map((date) => readDateValue(date).wall)];
  return walls.map((wall) => ({ at: UTC(wall) + gap, from, to }));
}

/** Null where the definition cannot be read. ical.js would follow its rules without a limit, so ours are used. */
function definedZone(definition: Component): Zone | null {
  const changes = orSkipReason(() => definition.children.flatMap(readClockChanges).sort((a, b) => a.at - b.at));
  if (typeof changes === 'string' || !changes[0]) return null;
  const firstOffset = changes[0].from;
  return (wall) => {
    const shown = UTC(wall);
    return shown - (changes.findLast(({ at }) => at <= shown)?.to ?? firstOffset) * MINUTE_MS;
  };
}

/** The zones of one calendar. */
export class Zones {
  /** The zone of times that name none. */
  readonly home: Zone;
  private readonly definitions: Map<string, Component>;
  private readonly resolved = new Map<string, Zone | null>();

  constructor(calendar: Component) {
    const definitions = findChildren(calendar, 'VTIMEZONE');
    this.definitions = new Map(definitions.map((zone) => [normalizeName(readText(zone, 'TZID')), zone]));
    const home = this.named(readText(calendar, 'X-WR-TIMEZONE'));
    // Servers that were never given a zone state UTC here, whatever their times mean.
    this.home = home && home !== UTC ? home : CAMPUS;
  }

  /** Null for an unknown name. */
  named(written: string): Zone | null {
    const name = normalizeName(written);
    if (name && !this.resolved.has(name)) {
      const definition = this.definitions.get(name);
      this.resolved.set(name, zoneByPath(name) ?? (definition && definedZone(definition)) ?? zoneByName(name));
    }
    return this.resolved.get(name) ?? null;
  }

  /** The zones in which the calendar's author may live. */
  likely(): Zone[] {
    return [this.home, ...[...this.definitions.keys()].slice(0, 3).flatMap((name) => this.named(name) ?? [])];
  }
}
