// One answer never takes a result back, because the campus may have served an old or an incomplete page. The degree
// then keeps its stored rows, and takes only the courses with new results. Credits that collapse are not taken until
// the student says so.

import type { StoredResult } from '@hftl/shared/grades/attempts';
import { type Course, headOf } from '@hftl/shared/grades/courses';
import { bringsResult, indexById, stepsBack } from '@hftl/shared/grades/grade-changes';
import { type Study, studyOf } from '@hftl/shared/grades/study';
import { type DegreeTree, type StoredTranscript, treeOf } from '@hftl/shared/grades/tree';
import type { WhatIf } from '@hftl/shared/grades/what-if';
import { DAY_MS } from '@hftl/shared/time/days';
import type { Collapse, FetchedGrades, KeptDegree, StoredGrades } from '../../vault/stored-grades.ts';

/** How many whole answers in a row must lack something, and over how long, before it counts as withdrawn. */
const WITHDRAWN_AFTER = { course: { count: 2, ms: 0 }, degree: { count: 3, ms: DAY_MS } };

/** Credits have collapsed once they lose this share and this amount, or all. No exam office withdraws that much. */
const COLLAPSE = { share: 1 / 3, credits: 10 };

function asCollapse(from: number, to: number): Collapse | undefined {
  const lost = from - to;
  return lost > 0 && (to === 0 || lost >= Math.max(COLLAPSE.credits, from * COLLAPSE.share)) ? { from, to } : undefined;
}

/** `credits` are those of the last page that was taken whole. */
function findCollapse(before: Study, now: Study | undefined, credits: number): Collapse | undefined {
  const [stated, statedNow] = [before.official.credits?.value, now?.official.credits?.value];
  if (stated && statedNow && (now?.check === 'confirmed' || asCollapse(stated, statedNow)))
    return asCollapse(stated, statedNow);
  // Credits that only an open doubt leaves out have a question of their own.
  return asCollapse(credits, now?.range?.credits[1] ?? now?.standing.credits ?? 0);
}

export function keepLastGood(
  stored: StoredGrades,
  fetched: FetchedGrades,
  whatIf: WhatIf,
): StoredTranscript & Pick<StoredGrades, 'kept'> {
  const known = indexById(stored.known);
  const storedKeys = new Set(stored.results.map(({ courseKey }) => courseKey));
  const fetchedTrees = new Map(treeOf(fetched).map((tree) => [tree.degree.id, tree]));
  const fetchedDegreeOf = new Map(fetched.results.map(({ id, degree }) => [id, degree]));
  const hasMovedToOtherDegree = ({ id, degree }: StoredResult): boolean =>
    id !== undefined && (fetchedDegreeOf.get(id) ?? degree) !== degree;

  function withNewResults(before: DegreeTree, now: DegreeTree | undefined): Course[] {
    const byKey = new Map(before.courses.map((course) => [course.key, course]));
    return now?.courses.filter((course) => bringsResult(course, byKey.get(course.key), known)) ?? [];
  }

  /** Null if the fetched rows replace the stored ones. */
  function reasonToKeep(before: DegreeTree, now: DegreeTree | undefined): KeptDegree | null {
    const [studyBefore, studyNow] = [studyOf(before, whatIf), now && studyOf(now, whatIf)];
    const earlier = stored.kept?.[before.degree.id] ?? { fetchedAt: stored.fetchedAt };
    const lastWhole = { fetchedAt: earlier.fetchedAt, credits: earlier.credits ?? studyBefore.standing.credits };
    const isListed = Boolean(now && now.courses.length + now.accounts.length > 0);
    // A list that could not be read never counts as withdrawn, however often that happens.
    if (!isListed && fetched.missing?.length) return lastWhole;

    const collapse = findCollapse(studyBefore, studyNow, lastWhole.credits);
    const isAccepted = earlier.collapse?.isAccepted && collapse && collapse.to >= earlier.collapse.to;
    if (collapse) return isAccepted ? null : { ...lastWhole, collapse };

    // New results that make up for all lost credits may be the lost ones under other names, and must not count twice.
    const losesNoCredits = lastWhole.credits > 0 && (studyNow?.standing.credits ?? 0) >= lastWhole.credits;
    if (losesNoCredits && withNewResults(before, now).some(({ key }) => !storedKeys.has(key))) return null;
    const byKey = new Map(now?.courses.map((course) => [course.key, course]));
    const staying = before.courses.filter(({ rows }) => !rows.every(hasMovedToOtherDegree));
    if (!staying.some((course) => stepsBack(course, byKey.get(course.key), known))) return null;
    const { count, ms } = WITHDRAWN_AFTER[isListed ? 'course' : 'degree'];
    const lacking = { count: (earlier.lacking?.count ?? 0) + 1, since: earlier.lacking?.since ?? fetched.fetchedAt };
    const isWithdrawn =
      lacking.count >= count && Math.abs(Date.parse(fetched.fetchedAt) - Date.parse(lacking.since)) >= ms;
    return isWithdrawn ? null : { ...lastWhole, lacking };
  }

  const kept: Record<string, KeptDegree> = {};
  const keptRows = treeOf(stored).flatMap((before) => {
    const { id } = before.degree;
    const now = fetchedTrees.get(id);
    const reason = reasonToKeep(before, now);
    if (!reason) return [];
    kept[id] = reason;
    // The degree that a row has left no longer lists it, so it would be in neither.
    const movedIn = now?.courses.filter(({ rows }) => rows.some((row) => (known.get(row.id)?.degree ?? id) !== id));
    const newKeys = new Set([...withNewResults(before, now), ...(movedIn ?? [])].map(({ key }) => key));
    const newRows = fetched.results.filter(({ courseKey = '' }) => newKeys.has(courseKey));
    const newIds = new Set(newRows.map((row) => row.id));
    // A row that stayed here too would have one id in two degrees, and its result would be new at every check.
    const movedOut = before.courses.filter((course) => hasMovedToOtherDegree(headOf(course)));
    const goneKeys = new Set([...newKeys, ...movedOut.map(({ key }) => key)]);
    const oldRows = stored.results.filter(
      (row) =>
        row.degree === id && !goneKeys.has(row.courseKey ?? '') && !newIds.has(row.id) && !hasMovedToOtherDegree(row),
    );
    return [...oldRows, ...newRows];
  });
  return {
    kept,
    degrees: [...fetched.degrees.filter(({ id }) => !kept[id]), ...stored.degrees.filter(({ id }) => kept[id])],
    results: [...fetched.results.filter(({ degree }) => !kept[degree]), ...keptRows],
  };
}
