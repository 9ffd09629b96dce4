import { groupBy } from '@hftl/shared/collections';
import { isPrerequisite, statusOf } from '@hftl/shared/grades/attempts';
import { standingOf } from '@hftl/shared/grades/averages';
import { type Contribution, isOpen } from '@hftl/shared/grades/contribution';
import { bySemester, type Course } from '@hftl/shared/grades/courses';
import { partTitle, resultTitle } from '@hftl/shared/grades/result-titles';
import { listedCourses, type Study } from '@hftl/shared/grades/study';
import { expectedFor } from '@hftl/shared/grades/what-if';
import type { Semester } from '@hftl/shared/time/semesters';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { commonText } from '../../i18n/de/common.ts';
import { gradesText } from '../../i18n/de/grades.ts';
import { formatDay, formatGrade, joinFacts } from '../../i18n/format.ts';
import { Section } from '../../ui/controls/ListRow.tsx';
import { SearchField } from '../../ui/controls/SearchField.tsx';
import { useSearch } from '../../ui/hooks/use-search.tsx';
import { EmptyState } from '../../ui/status/EmptyState.tsx';
import type { StoredGrades } from '../../vault/stored-grades.ts';
import { correctionInWords, creditsLabel, semesterName, statusName } from '../labels.ts';
import { CoveredTile, GradeTile } from './GradeTile.tsx';
import { type Search, search, splitQuery } from './search.ts';

type Filter = Search['filter'];

const FILTERS: Record<Filter, (contribution: Contribution) => boolean> = {
  all: () => true,
  passed: ({ course }) => course.status === 'passed',
  // A failed course is open unless it is failed for good, or was made up under another number.
  open: (one) => (one.course.status === 'failed' ? isOpen(one) : one.course.status !== 'passed'),
  failed: ({ course: { status, exams } }) =>
    status === 'failed' || exams.some(({ attempts }) => attempts.some((row) => statusOf(row) === 'failed')),
};

function searchableText({ title, module, semester, exams }: Course): string {
  return [
    title,
    module?.number,
    semesterName(semester),
    semesterName(semester, 'short'),
    ...exams.flatMap(({ decisive }) => [decisive.title, decisive.number]),
  ].join(' ');
}

/** Keeps a number on one line with its word. */
const unbroken = (fact: string): string => fact.replaceAll(' ', '\u00a0');

interface CourseRowProps {
  course: Course;
  mark: StoredGrades['unseen'][string];
  /** What sets it apart from the campus's plain row. */
  badge: string | undefined;
}

function CourseRow({ course, mark, badge }: CourseRowProps): JSX.Element {
  const { key, title, credits, attempt, exams, date } = course;
  // An exam that only repeats its module's line is left out.
  const parts = exams.filter(({ decisive: row }) => partTitle(title, row.title) || row.grade !== course.grade);
  return (
    <a class="row result" href={`/noten/${key}`}>
      <span class="row-text">
        <span class="row-title">
          {resultTitle(title)} {mark && <span class="badge strong no-print">{gradesText.marks[mark]}</span>}{' '}
          {badge && <span class={badge === gradesText.own ? 'badge no-print' : 'badge'}>{badge}</span>}
        </span>
        <span class="row-detail">
          {joinFacts(
            mark ? gradesText.reveal.tap : statusName(course),
            course.extra && gradesText.extra,
            unbroken(creditsLabel(credits) ?? ''),
            attempt && unbroken(gradesText.attempt(attempt)),
          )}
          {date && !mark && <span class="print-only"> · {formatDay(date)}</span>}
        </span>
        {parts.map(({ decisive: row }, index) => (
          <span key={index} class="course-part">
            {joinFacts(
              partTitle(title, row.title) ||
                (isPrerequisite(row) ? gradesText.prerequisite : gradesText.export.kinds.exam),
              row.grade ? formatGrade(row.grade) : statusName(row),
            )}
            {row.date && <span class="print-only"> · {formatDay(row.date)}</span>}
          </span>
        ))}
      </span>
      {mark ? <CoveredTile /> : <GradeTile {...course} />}
    </a>
  );
}

function badgeFor(contribution: Contribution, { whatIf, doubtfulKeys }: Study): string | undefined {
  const { key } = contribution.course;
  const correction = correctionInWords(whatIf.edits[key]);
  if (correction) return correction;
  if (doubtfulKeys.has(key)) return gradesText.counting.unclear;
  if (contribution.reason === 'repeat') return gradesText.counting.countedOnce;
  return expectedFor(contribution, whatIf) && gradesText.own;
}

function semesterSummary(contributions: Contribution[], { whatIf, doubtfulKeys }: Study): string {
  if (contributions.some(({ course }) => doubtfulKeys.has(course.key))) return '';
  const { average, credits } = standingOf(contributions, whatIf.weighting);
  return joinFacts(average && `Ø ${formatGrade(average.cut)}`, creditsLabel(credits));
}

interface Listing {
  /** In the order of the list. Preact skips a `row` that it has drawn before. */
  entries: { contribution: Contribution; text: string; row: JSX.Element }[];
  summaries: Map<Semester | null, string>;
}

/** Works out all that does not depend on the search. */
function prepareListing(study: Study, unseen: StoredGrades['unseen']): Listing {
  const byCourse = groupBy(study.contributions, ({ course }) => course);
  const entries = bySemester(listedCourses(study))
    .flatMap(([, courses]) => courses.flatMap((course) => byCourse.get(course) ?? []))
    .map((contribution) => {
      const { course } = contribution;
      const row = (
        <li key={course.key}>
          <CourseRow course={course} mark={unseen[course.key]} badge={badgeFor(contribution, study)} />
        </li>
      );
      return { contribution, text: searchableText(course), row };
    });
  const semesters = [...groupBy(study.contributions, ({ course }) => course.semester)];
  return { entries, summaries: new Map(semesters.map(([semester, some]) => [semester, semesterSummary(some, study)])) };
}

export function CourseList({ study, unseen }: { study: Study; unseen: StoredGrades['unseen'] }): JSX.Element {
  const { query, filter } = search.value;
  const [isTyping, setTyping] = useState(false);
  const change = (part: Partial<Search>): void => {
    setTyping('query' in part);
    search.value = { query, filter, ...part };
  };
  const { entries, summaries } = useMemo(() => prepareListing(study, unseen), [study, unseen]);
  const { semester, words } = splitQuery(query);
  const candidates = useMemo(
    () =>
      entries.filter(
        ({ contribution }) =>
          (unseen[contribution.course.key] ? filter === 'all' : FILTERS[filter](contribution)) &&
          (!semester || contribution.course.semester === semester),
      ),
    [entries, filter, semester],
  );
  const { found, shown: best, more } = useSearch(candidates, ({ text }) => [text], words);
  // Only typing shortens the list, since it must be whole to be printed. The semesters keep their order.
  const chosen = new Set(isTyping ? best : found);
  const shown = candidates.filter((entry) => chosen.has(entry));
  return (
    <>
      <div class="course-search no-print">
        <SearchField label={gradesText.search} value={query} onChange={(typed) => change({ query: typed })} />
        <div class="chips scrolling">
          {(Object.keys(FILTERS) as Filter[]).map((name) => (
            <button
              key={name}
              type="button"
              class="chip"
              aria-pressed={name === filter}
              onClick={() => change({ filter: name })}
            >
              {gradesText.filters[name]}
            </button>
          ))}
        </div>
      </div>
      {shown.length < entries.length && (
        <p class="print-only">{gradesText.excerpt(joinFacts(filter !== 'all' && gradesText.filters[filter], query))}</p>
      )}
      {found.length === 0 && <EmptyState icon="search" message={commonText.noMatch} />}
      {[...groupBy(shown, ({ contribution }) => contribution.course.semester)].map(([semester, some]) => (
        <Section key={semester} title={semesterName(semester)} aside={summaries.get(semester)}>
          <ul class="list">{some.map(({ row }) => row)}</ul>
        </Section>
      ))}
      {isTyping && more}
    </>
  );
}
