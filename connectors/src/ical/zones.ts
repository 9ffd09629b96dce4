// What a TZID means: the IANA database knows best, then the file's own definition, then the names that Windows uses.
import { CAMPUS_ZONE } from '@hftl/shared/time/campus-time';
import ical from 'node-ical';
import { type Component, textOf } from './components.ts';
import { definedZone } from './defined-zone.ts';
import { CAMPUS, zoneIn } from './iana-time.ts';
import type { Budget } from './limits.ts';
import { fixedZone, offsetMinutes, UTC, type Zone } from './stamps.ts';

const STEPS_PER_NAME = 300;
const CENTRAL_EUROPE = /^(CES?T|MES?Z|MET)$|mitteleurop|central europe|berlin/i;
const bare = (name: string): string => name.replace(/["\\]/g, '').trim().toLowerCase();

function ianaZone(name: string): Zone | null {
  try {
    const { timeZone } = new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions();
    if (timeZone === 'UTC') return UTC;
    return timeZone === CAMPUS_ZONE ? CAMPUS : zoneIn(timeZone);
  } catch {
    return null;
  }
}

/** Also behind a prefix, as in `/mozilla.org/20050126_1/Europe/Berlin`. */
function zoneByPath(name: string): Zone | null {
  const steps = name.split('/');
  return steps.length < 2 ? null : (ianaZone(steps.slice(-2).join('/')) ?? ianaZone(steps.slice(-3).join('/')));
}

/** node-ical knows Windows' names and labels, such as "W. Europe Standard Time". */
function windowsZone(name: string): Zone | null {
  // For these it would answer with the server's own zone.
  if (/^(tzone:|customized)/i.test(name)) return null;
  try {
    const { probe } = ical.sync.parseICS(
      `BEGIN:VCALENDAR\nBEGIN:VEVENT\nUID:probe\nDTSTART;TZID="${name}":20260101T120000\nEND:VEVENT\nEND:VCALENDAR`,
    );
    return probe?.type === 'VEVENT' ? zoneByPath(probe.start.tz ?? '') : null;
  } catch {
    return null;
  }
}

function zoneByName(name: string): Zone | null {
  if (/^(z|utc|gmt|tzone:\/\/microsoft\/utc)$/.test(name)) return UTC;
  const offset = offsetMinutes(name.replace(/^(utc|gmt) ?/, ''));
  if (offset !== null) return fixedZone(offset);
  if (CENTRAL_EUROPE.test(name)) return CAMPUS;
  // Three letters are ambiguous: to Intl, BST is Bangladesh.
  return windowsZone(name) ?? (name.length > 3 ? ianaZone(name) : null);
}

/** The zones of one calendar. */
export class Zones {
  /** The zone of times that name none. */
  readonly home: Zone;
  private readonly definitions: Map<string, Component>;
  private readonly known = new Map<string, Zone | null>();
  private readonly budget: Budget;

  constructor(calendar: Component, budget: Budget) {
    const definitions = calendar.children.filter(({ name }) => name === 'VTIMEZONE');
    this.definitions = new Map(definitions.map((zone) => [bare(textOf(zone, 'TZID')), zone]));
    this.budget = budget;
    const home = this.named(textOf(calendar, 'X-WR-TIMEZONE'));
    // Servers that were never given a zone state UTC here, whatever their times mean.
    this.home = home && home !== UTC ? home : CAMPUS;
  }

  /** Null for a name that nobody knows. */
  named(written: string): Zone | null {
    const name = bare(written);
    if (name && !this.known.has(name)) {
      this.budget.spend(STEPS_PER_NAME);
      const definition = this.definitions.get(name);
      this.known.set(
        name,
        zoneByPath(name) ?? (definition && definedZone(definition, this.budget)) ?? zoneByName(name),
      );
    }
    return this.known.get(name) ?? null;
  }

  /** The zones in which the calendar's author may live. */
  likely(): Zone[] {
    return [this.home, ...[...this.definitions.keys()].slice(0, 3).flatMap((name) => this.named(name) ?? [])];
  }
}
