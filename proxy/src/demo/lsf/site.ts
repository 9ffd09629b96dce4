import { type Semester, semesterOf } from '@hftl/shared/semesters';
import type { Site, SiteAnswer, SiteRequest } from '../site.ts';
import { calendarExport } from './export.ts';
import { type DemoProgramme, programmesIn } from './lectures.ts';
import { gridPage, programmeListPage } from './pages.ts';

export class DemoLsf implements Site {
  private readonly semesters = new Map<Semester, DemoProgramme[]>();

  /** Changes to the result show on the campus's pages. */
  programmes(semester: Semester): DemoProgramme[] {
    const programmes = this.semesters.get(semester) ?? programmesIn(semester);
    this.semesters.set(semester, programmes);
    return programmes;
  }

  answer({ url: { searchParams: query }, today }: SiteRequest): SiteAnswer | undefined {
    const programmes = this.programmes(semesterOf(today));
    if (query.get('publishContainer') === 'stgPlanList')
      return { page: 'programmes', body: programmeListPage(programmes) };
    if (query.get('state') === 'wplan') {
      const programme = programmes.find(({ id }) => String(id) === query.get('k_abstgv.abstgvnr'));
      return { page: 'plan', body: gridPage(programme?.series ?? []) };
    }
    if (query.get('moduleCall') !== 'iCalendarPlan') return undefined;
    const wanted = query.get('termine')?.split(',') ?? [];
    const series = programmes.flatMap((programme) => programme.series).filter(({ id }) => wanted.includes(String(id)));
    return { page: 'calendar', headers: { 'content-type': 'text/calendar' }, body: calendarExport(series) };
  }
}
