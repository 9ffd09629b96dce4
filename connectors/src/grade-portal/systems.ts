// The registry of grade systems. Each key is a folder of `connectors/src`, and a value of a profile's `grades.system`.
import { campusnet } from '../campusnet/entry.ts';
import { hisinone } from '../hisinone/entry.ts';
import type { HtmlPage } from '../pages/html.ts';
import { qis } from '../qis/entry.ts';
import type { SystemEntry } from '../sign-in/system-entry.ts';

export const GRADE_SYSTEMS = {
  qis,
  hisinone,
  campusnet,
} satisfies Record<string, SystemEntry>;

export type GradeSystemId = keyof typeof GRADE_SYSTEMS;

export const GRADE_SYSTEM_IDS = Object.keys(GRADE_SYSTEMS) as GradeSystemId[];

/** QIS is asked last and is also the default, since its pages are the hardest to recognise. */
export function systemOfPage(page: HtmlPage): SystemEntry {
  return Object.values(GRADE_SYSTEMS).findLast((system) => system.isOwnPage(page)) ?? qis;
}
