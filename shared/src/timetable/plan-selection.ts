// A student's own plan: the programme's, less what is hidden, plus single courses from elsewhere.
import type { TimetableEvent } from '../protocol/event.ts';
import { stableId } from '../stable-id.ts';
import { REMOTE_ROOMS, REMOTE_TYPES } from './words.ts';

export const KEY_LENGTH = 4;
export const MAX_EXTRAS = 12;

export interface Source {
  programme: string;
  semester?: number;
}

export interface Selection {
  /** The keys of hidden courses and groups. Everything else is shown, so a new course appears by itself. */
  hidden?: string[];
  extras?: (Source & { course: string })[];
  hideRemote?: boolean;
}

type CourseName = Pick<TimetableEvent, 'title' | 'type'>;

const KEY_ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';

/** Calendar addresses hold these keys, so the way they are made must never change. */
function shortKey(...parts: (string | null)[]): string {
  const number = Number.parseInt(stableId(stableId(...parts)).slice(-8), 36);
  return Array.from({ length: KEY_LENGTH }, (_, place) => KEY_ALPHABET[Math.floor(number / 64 ** place) % 64]).join('');
}

/** Made from names, because LSF's ids are new each semester. */
export const courseKey = ({ title, type }: CourseName): string => shortKey(title, type);
export const groupKey = ({ title, type, group }: CourseName & Pick<TimetableEvent, 'group'>): string =>
  shortKey(title, type, group ?? '');

export function isRemote({ type, room }: Pick<TimetableEvent, 'type' | 'room'>): boolean {
  return REMOTE_TYPES.matches(type ?? '') || REMOTE_ROOMS.matches(room ?? '');
}

export function isShown(event: TimetableEvent, { hidden = [], hideRemote }: Selection): boolean {
  return !(hideRemote && isRemote(event)) && !hidden.includes(event.courseKey) && !hidden.includes(event.groupKey);
}

/** The query of the timetable and of the calendar feed, with its "?" where it is not empty. */
export function selectionQuery({
  semester,
  hidden = [],
  extras = [],
  hideRemote,
}: Selection & Pick<Source, 'semester'>): string {
  const parts = [
    semester && `semester=${semester}`,
    hidden.length > 0 && `hide=${[...hidden].sort().join('')}`,
    extras.length > 0 &&
      `add=${extras.map((extra) => `${extra.course}${encodeURIComponent(extra.programme)}${extra.semester ? `.${extra.semester}` : ''}`).join(',')}`,
    hideRemote && 'remote=0',
  ].filter(Boolean);
  return parts.length > 0 ? `?${parts.join('&')}` : '';
}

/** The comment "PURE" lets the bundler leave this out of the app, which never reads a query. */
const EACH_KEY = /* @__PURE__ */ new RegExp(`.{${KEY_LENGTH}}`, 'g');

export function readSelection({
  hide = '',
  add = '',
  remote,
}: {
  hide?: string;
  add?: string;
  remote?: string;
}): Required<Selection> {
  const extras = add
    .split(',')
    .filter(Boolean)
    .map((extra) => {
      const [programme = '', semester] = extra.slice(KEY_LENGTH).split('.');
      return { course: extra.slice(0, KEY_LENGTH), programme, semester: Number(semester) || undefined };
    });
  return { hidden: hide.match(EACH_KEY) ?? [], extras, hideRemote: remote === '0' };
}
