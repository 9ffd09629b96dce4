// An export can end properly and still lack series or rules, or belong to another plan. Its own grid tells.

import { compareText, uniqueBy } from '@hftl/shared/collections';
import type { MissingSeries } from '@hftl/shared/protocol/timetable';
import type { Series } from './calendar-mend.ts';
import { entryFinder, isSameRoom } from './match.ts';
import type { PlanEntry } from './plan-entry.ts';
import { fallsOn } from './recurrence.ts';

export interface CheckedExport {
  /** Without those of another plan. */
  series: Series[];
  /** Undefined for a complete export. Empty where its only fault is the series of another plan. */
  gap?: MissingSeries[];
}

/** A series of the export, with the entries of the grid that fit it best. */
interface Match {
  series: Series;
  entries: PlanEntry[];
}

const UNNAMED: MissingSeries = { title: null, weekday: null, start: null };

const isBlock = ({ rhythm }: PlanEntry): boolean => /^block/i.test(rhythm ?? '');

function repeats(entry: PlanEntry): boolean {
  const { rhythm, firstDay, lastDay } = entry;
  if (firstDay && firstDay === lastDay) return false;
  return isBlock(entry) ? Boolean(firstDay && lastDay) : /w[oö]ch|week|14|gerade|^[AB](\/B)?$/i.test(rhythm ?? '');
}

function lacksRule({ schedule, timing }: Series): boolean {
  return typeof schedule === 'string' ? schedule === 'unreadable-rule' : !timing?.rule && schedule.added.length === 0;
}

function isAtTimeOf({ timing }: Series, { weekday, start }: PlanEntry): boolean {
  return timing?.start.slice(11) === start && (weekday === null || fallsOn(timing, weekday));
}

/** Parallel groups can look alike, so a series stands for one entry only. Those that say most choose first. */
function pairUp(matches: Match[]): Map<PlanEntry, Series> {
  const rank = ({ series: { timing } }: Match): number => (timing?.rule ? 0 : timing ? 1 : 2);
  const pairs = new Map<PlanEntry, Series>();
  for (const { series, entries } of [...matches].sort((a, b) => rank(a) - rank(b))) {
    const entry = entries.find((one) => !pairs.has(one));
    if (entry) pairs.set(entry, series);
  }
  return pairs;
}

/** `absentIds` counts the ids of the link that no UID ends with. It is null where the UIDs hold no such ids at all. */
function findMissingEntries(grid: PlanEntry[], matches: Match[], absentIds: number | null): PlanEntry[] {
  const pairs = pairUp(matches);
  // A campus may leave a series without a time out of its export, which explains one absent id.
  const untimed = grid.filter((entry) => !entry.start && !pairs.has(entry)).length;
  return grid.filter((entry) => {
    if (!entry.start) return false;
    const paired = pairs.get(entry);
    if (paired) return repeats(entry) && lacksRule(paired);
    const ofLecture = matches
      .filter(
        ({ series, entries }) => series.uid.startsWith(entry.lectureId) || entries[0]?.lectureId === entry.lectureId,
      )
      .map(({ series }) => series);
    const atItsTime = ofLecture.filter((series) => isAtTimeOf(series, entry));
    if (atItsTime.length === 0) return ofLecture.length === 0 || absentIds !== 0;
    // One series shows as several entries if it has two rooms or is a block. Only the ids tell that from a lost group.
    return (absentIds ?? 0) > untimed || (repeats(entry) && atItsTime.every(lacksRule));
  });
}

/** In a fixed order, so that the same gap is known again. */
function describe(entries: PlanEntry[]): MissingSeries[] {
  const series = entries.map((entry) => ({
    title: entry.title,
    weekday: isBlock(entry) ? null : entry.weekday,
    start: entry.start,
  }));
  return uniqueBy(series, (one) => JSON.stringify(one)).sort((a, b) =>
    compareText(JSON.stringify(a), JSON.stringify(b)),
  );
}

/** `dateIds` are those of the link that gave the export. */
export function checkExport(exported: Series[], grid: PlanEntry[], dateIds: string[]): CheckedExport {
  const foundIds = dateIds.filter((id) => exported.some(({ uid }) => uid.endsWith(id)));
  const absentIds = foundIds.length > 0 ? dateIds.length - foundIds.length : null;
  const isAskedFor = ({ uid }: Series): boolean => foundIds.some((id) => uid.endsWith(id));
  // Where the grid's entries cannot be read, only the ids can tell, and they name no series.
  if (grid.length === 0)
    return { series: exported, ...(absentIds && exported.every(isAskedFor) && { gap: [UNNAMED] }) };

  const findEntries = entryFinder(grid);
  // Another programme can have the same titles, so without an id it takes time and room to agree.
  const isOfThisPlan = ({ series, entries }: Match): boolean =>
    !series.timing ||
    isAskedFor(series) ||
    entries.some(
      (entry) =>
        series.uid.startsWith(entry.lectureId) || (isAtTimeOf(series, entry) && isSameRoom(series.room, entry.room)),
    );
  const matches = exported.map((series) => ({ series, entries: findEntries(series) })).filter(isOfThisPlan);
  const missing = findMissingEntries(grid, matches, absentIds);
  const isComplete = missing.length === 0 && matches.length === exported.length;
  return { series: matches.map(({ series }) => series), ...(!isComplete && { gap: describe(missing) }) };
}
