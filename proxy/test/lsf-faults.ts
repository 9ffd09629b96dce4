// Ways in which the demo's LSF can answer in part. Each is a value for `lsf.interfere`.
import { calendarExport } from '../../demo/src/lsf/export.ts';
import { gridPage, listPage } from '../../demo/src/lsf/pages.ts';

const isGrid = (query) => query.get('show') === 'plan' && query.get('week') === '-2';
const isList = (query) => query.get('show') === 'liste';
const isExport = (query) => query.has('termine');
/** The demo shows winter by default, and numbers its dates from 10000. */
const isWinter = (query) => query.get('k_semester.semid') !== '20271' && !query.get('termine')?.startsWith('2');
const isSummer = (query) => !isWinter(query);

const serverError = () => ({ status: 500, body: '' });
const cutAt = (mark) => (usual) => ({ ...usual, body: usual.body.slice(0, usual.body.lastIndexOf(mark)) });
const fault = (isPage, isSemester, answer) => (query, usual) =>
  isPage(query) && isSemester(query) ? answer(usual) : undefined;

/** A plan page that has nothing but a link which fits this calendar. */
export function gridLinkingTo(calendar) {
  const ids = [...String(calendar).matchAll(/^UID:([^@\s]+)/gm)].map(([, uid]) => encodeURIComponent(uid));
  return `<a href="?moduleCall=iCalendarPlan&termine=${ids}">Export</a>`;
}

/** An export in which the text of one series' event is changed. It still ends properly. */
export const withEdited =
  ({ lectureId, id }, edit) =>
  (query, usual) => {
    if (!isExport(query)) return undefined;
    const editOne = (event) => (event.includes(`UID:${lectureId}${id}\r`) ? edit(event) : event);
    return { ...usual, body: usual.body.replace(/BEGIN:VEVENT.*?END:VEVENT\r\n/gs, editOne) };
  };
export const withoutSeries = (series) => withEdited(series, () => '');

/** Any reader can tell that these are faults. */
export const PLAIN_FAULTS = {
  'the next grid answers 500': fault(isGrid, isSummer, serverError),
  'the next grid is cut off': fault(isGrid, isSummer, cutAt('<tr>')),
  'the next grid is cut off in its head': fault(isGrid, isSummer, cutAt('<body')),
  'the next export is cut off': fault(isExport, isSummer, cutAt('BEGIN:VEVENT')),
  'the next export is empty': fault(isExport, isSummer, () => ({ body: calendarExport([]) })),
  'the list answers 500': fault(isList, isWinter, serverError),
  'the list is cut off between two tables': fault(isList, isWinter, cutAt('<div class="abstand')),
  'a week grid answers 500': fault((query) => query.get('week')?.endsWith('_2027'), isWinter, serverError),
};

/** These could be the truth. Only an earlier copy speaks against them. */
export const SILENT_FAULTS = {
  'the running grid is empty': fault(isGrid, isWinter, () => ({ body: gridPage([]) })),
  'the next grid is empty': fault(isGrid, isSummer, () => ({ body: gridPage([]) })),
  'the list is empty': fault(isList, isWinter, () => ({ body: listPage([]) })),
};

/** The campus already shows the next semester by default, and the running one answers 500. */
export function runningSemesterFails(lsf) {
  return (query) => {
    if (query.get('k_semester.semid') === '20262') return serverError();
    if (query.get('state') !== 'wplan' || query.has('k_semester.semid')) return undefined;
    return lsf.answer({ url: new URL(`http://demo/?${query}&k_semester.semid=20271`), today: '2026-11-11' });
  };
}
