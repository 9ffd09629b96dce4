// The only pages that a signed-in visit may request. The same session could register for exams.

export const RESULTS_FLOW = 'examsOverviewForPerson-flow';
export const EXAMS_FLOW = 'searchOwnEnrollmentInfo-flow';

const QIS_PAGES: Record<string, RegExp>[] = [
  { state: /^user$/, type: /^[0134]?$/ },
  { state: /^change$/, type: /^1$/, next: /^menu\.vm$/, moduleParameter: /^(?!prf)/i },
  { state: /^(notenspiegelStudent|examsinfosStudent)$/, next: /^(tree\.vm|list\.vm)?$/, nextdir: /^(?!.*prfAnm)/i },
  { state: /^htmlbesch$/, moduleParameter: /^Student$/ },
];

function matches({ searchParams }: URL, wanted: Record<string, RegExp>): boolean {
  return Object.entries(wanted).every(([name, pattern]) => {
    const values = searchParams.getAll(name);
    return (values.length ? values : ['']).every((value) => pattern.test(value));
  });
}

export function isReadOnlyInQis(url: URL): boolean {
  // Every QIS action needs a query, so an address without one is a start page.
  return url.search === '' || QIS_PAGES.some((wanted) => matches(url, wanted));
}

export function isReadOnlyInHisInOne(url: URL): boolean {
  const path = url.pathname.replace(/;.*/, '');
  const all = (name: string): string => url.searchParams.getAll(name).join();
  if (path.endsWith('/hisinoneStartPage.faces')) return true;
  if (/\/(personExamsReadonly|startFlow)\.xhtml$/.test(path))
    return all('_flowId') === RESULTS_FLOW || (path.includes('Readonly') && !all('_flowId'));
  // The same page can withdraw a student, so no event is ever sent there.
  if (path.endsWith('/enrollment/info/start.xhtml'))
    return [EXAMS_FLOW, ''].includes(all('_flowId')) && !url.searchParams.has('_eventId');
  if (/\.(xhtml|faces)$/.test(path)) return false;
  return (all('state') === 'redirect' && all('sso').startsWith('qis')) || isReadOnlyInQis(url);
}

/** A sign-on may start and end at any address of the portal, except those at which QIS and HISinOne can change data. */
export function isCallback({ pathname, searchParams }: URL): boolean {
  return !/\/(rds|[\w.]+Servlet)\b|\.(xhtml|faces)\b/.test(pathname) && !searchParams.has('_flowId');
}
