// The parsers of `hftl-app parse` that first tell which grade system a page is from.
import { systemOfPage } from '@hftl/connectors/grade-portal/systems';
import type { Page } from '@hftl/connectors/http/transport';
import { readHtml } from '@hftl/connectors/pages/html';
import { unwrapPartial } from '@hftl/connectors/pages/partial';
import { transcriptOf } from '@hftl/connectors/results/transcript';
import type { ListedResult } from '@hftl/connectors/results/values';
import type { PageReaders } from '@hftl/connectors/sign-in/system-entry';
import { studiesOf } from '@hftl/shared/grades/study';
import { NO_WHAT_IF } from '@hftl/shared/grades/what-if';
import type { GradeSite } from '@hftl/shared/protocol/sealed';

type Parser<Value> = (page: Page, site?: GradeSite) => Value;

function bySystem<Kind extends Exclude<keyof PageReaders, 'timetable'>>(
  kind: Kind,
): Parser<ReturnType<PageReaders[Kind]>> {
  return (page, site) => {
    const html = readHtml(unwrapPartial(page));
    return systemOfPage(html).read[kind](html, site) as ReturnType<PageReaders[Kind]>;
  };
}

export const parseResults = bySystem('results');
export const parseAnyDistribution = bySystem('distribution');
export const parseAnyExams = bySystem('exams');

/** The likelier figures of the degree that the app shows first, and those of any others. */
export function standingIn(rows: ListedResult[]): object {
  const studies = studiesOf(transcriptOf([{ node: '', name: null, rows }]), NO_WHAT_IF);
  const [first, ...otherDegrees] = studies.map(({ degree, scale, standing, official, check, openDoubts, range }) => ({
    degree: degree.name,
    scale: scale ?? 'grades',
    credits: standing.credits,
    average: standing.average?.cut ?? null,
    official: { average: official.average?.value ?? null, credits: official.credits?.value ?? null },
    check,
    doubts: openDoubts.map(({ kind, about }) => ({ kind, about })),
    range,
  }));
  const nothingYet = {
    ...{ degree: null, scale: 'grades', credits: 0, average: null, official: { average: null, credits: null } },
    ...{ check: 'unchecked', doubts: [], range: null },
  };
  return { ...(first ?? nothingYet), otherDegrees };
}
