// Says what goes into a backup. Each table names every store, setting or record of the app, so a new one fails the type
// check until it is listed here. `shapes.ts` does the same for their fields.

import { STATES } from '@hftl/shared/time/holidays';
import type { StoreNames } from 'idb';
import * as v from 'valibot';
import type { Schema } from '../storage/schema.ts';
import type { Settings } from '../storage/settings.ts';
import { followedPlans, type StoredPlan } from '../sync/timetable/timetable.ts';
import type { RecordName, Records } from '../vault/records.ts';
import * as shapes from './shapes.ts';
import { LEFT_OUT, type Shape } from './shapes.ts';

/** Is left out too, and a restore deletes it, because it is about the plan that was there before. */
const OUTDATED = 'outdated';

/** Whether a backup holds anything of the store. */
export const STORES: Record<StoreNames<Schema>, boolean> = {
  settings: true,
  vaults: true,
  secrets: true,
  // Only the student's plans, because the campus stops giving a semester once it is over.
  answers: true,
};

/** `plan:hftl` is listed as `plan:`. */
type ListedName<Key> = Key extends `${infer Name}:${string}` ? `${Name}:` : Key;
type Rule<Value> = Shape<Value> | typeof LEFT_OUT | typeof OUTDATED;

const SETTINGS: { [Key in keyof Settings as ListedName<Key>]-?: Rule<NonNullable<Settings[Key]>> } = {
  campus: v.string(),
  language: v.picklist(['de', 'en']),
  theme: v.picklist(['light', 'dark']),
  lockMinutes: v.picklist([1, 5, 15]),
  timetableView: v.picklist(['day', 'week', 'semester']),
  workState: v.picklist(STATES),
  countedCalendars: v.record(v.string(), v.boolean()),
  building: v.string(),
  priceGroup: v.picklist(['students', 'employees', 'pupils', 'others']),
  dietFirst: v.picklist(['vegetarian', 'vegan']),
  mealWords: v.string(),
  notify: shapes.notifySettings,
  tellsCheckEndings: v.boolean(),
  'dismissed-notice:': v.string(),
  'plan:': shapes.planChoice,
  'selection:': shapes.selection,
  'past-sources:': shapes.pastSources,
  'past-semesters:': shapes.pastSemesters,
  'short-names:': shapes.shortNames,
  'course-notes:': shapes.courseNotes,
  'canteen:': v.string(),
  'rooms:': v.array(shapes.room),
  'ask-subjects:': OUTDATED,
  installHintDismissed: LEFT_OUT,
  'dismissed-cards:': LEFT_OUT,
  'read-news:': LEFT_OUT,
  push: LEFT_OUT,
  invitation: LEFT_OUT,
  invitationLink: LEFT_OUT,
  undeleted: LEFT_OUT,
  openSignal: LEFT_OUT,
  isInstalled: LEFT_OUT,
  visitedAt: LEFT_OUT,
  statusTimes: LEFT_OUT,
  lastCheck: LEFT_OUT,
};

const RULES = new Map<string, Rule<unknown>>(Object.entries(SETTINGS));
const ruleFor = (key: string): Rule<unknown> => RULES.get(key.replace(/:.*/s, ':')) ?? LEFT_OUT;

export const isReplacedByRestore = (key: string): boolean => ruleFor(key) !== LEFT_OUT;

function settingsIn(given: Record<string, unknown>): Settings {
  const entries = Object.entries(given).flatMap(([key, value]) => {
    const rule = ruleFor(key);
    return typeof rule === 'string' || value === undefined ? [] : [[key, v.parse(rule, value)]];
  });
  return Object.fromEntries(entries);
}

/** The paths of the plans that the student follows. No other answer is saved or restored. */
export function planPaths(settings: Settings): string[] {
  return Object.keys(settings).flatMap((key) => {
    const [, campus] = /^plan:(.+)/.exec(key) ?? [];
    const choice = campus && settings[`plan:${campus}`];
    return choice ? followedPlans(campus, choice, settings[`selection:${campus}`]).map(({ path }) => path) : [];
  });
}

const RECORDS = {
  account: v.optional(shapes.account),
  calendars: v.optional(v.array(shapes.calendar)),
  appointments: v.optional(v.array(shapes.appointment)),
  restored: v.optional(shapes.corrections),
  // This goes in as part of `restored`, with the rows that its keys stand for.
  whatIf: LEFT_OUT,
  // These are part of `restored` too, so that they reach only the same student.
  reminders: LEFT_OUT,
  ownExams: LEFT_OUT,
  // This goes in as one of `calendars`.
  calendar: LEFT_OUT,
  // The campus gives these again.
  grades: LEFT_OUT,
  exams: LEFT_OUT,
  distributions: LEFT_OUT,
} satisfies { [Name in RecordName]: Shape<Records[Name] | undefined> | typeof LEFT_OUT };

export interface SavedVault {
  isLocked: boolean;
  records: Partial<Records>;
}

export interface SavedCampus {
  id: string;
  login: SavedVault;
  own: SavedVault;
}

export interface Backup {
  savedAt: number;
  settings: Settings;
  /** By API path. */
  plans: Record<string, StoredPlan>;
  campuses: SavedCampus[];
}

const savedVault = shapes.shape<SavedVault>({
  isLocked: v.boolean(),
  records: shapes.shape<Partial<Records>>(RECORDS),
});

const backup = shapes.shape<Backup>({
  savedAt: v.pipe(v.number(), v.minValue(0), v.maxValue(Date.UTC(3000))),
  settings: v.pipe(v.record(v.string(), v.unknown()), v.transform(settingsIn)),
  plans: v.optional(v.record(v.string(), shapes.plan), {}),
  campuses: v.pipe(
    v.array(
      shapes.shape<SavedCampus>({ id: v.pipe(v.string(), v.regex(/^[\w-]+$/)), login: savedVault, own: savedVault }),
    ),
    v.check((campuses) => new Set(campuses.map(({ id }) => id)).size === campuses.length),
  ),
});

/**
 * Keeps only what belongs in a backup, and throws if any of that has the wrong shape. Saving uses it too, so that no
 * file is written that could not be restored.
 */
export const toBackup = (given: unknown): Backup => v.parse(backup, given);
