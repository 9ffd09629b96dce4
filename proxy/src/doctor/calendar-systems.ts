// Recognises the systems whose students can export their own timetable as iCalendar.
import { type HtmlPage, linksIn, textOf } from '@hftl/connectors/pages/html';
import type { PortalSigns } from '@hftl/connectors/sign-in/system-entry';
import { DISCOVERABLE_SYSTEMS } from './grade-systems.ts';

export interface CalendarPortal {
  name: string;
  /** Where the portal starts. Never with a query, which may hold someone's private key. */
  url: string;
}

interface CalendarSystem extends PortalSigns {
  name: string;
}

/** Moodle is last: most campuses have one, and few keep their timetable in it. */
const SYSTEMS: CalendarSystem[] = [
  ...DISCOVERABLE_SYSTEMS,
  {
    name: 'CAMPUSonline',
    word: /\bcampusonline\b/i,
    path: /\/(ee\/ui\/ca2\b|webnav\.ini|wbKalender\.|wbanmeldung\.).*/i,
    marks:
      'base[href*="/ee/ui/ca2"], meta[content*="/ee/ui/ca2"], frame[src*="webnav." i], meta[content*="CAMPUSonline"][name=generator i]',
  },
  {
    name: 'Rapla',
    word: /\brapla\b/i,
    path: /(?<=\/rapla)([/?;].*|$)/i,
    marks: 'link[href*="rapla" i], table.week_table',
  },
  {
    name: 'Stud.IP',
    word: /\bstud[.-]?ip\b/i,
    path: /\/(dispatch|ical)\.php\/.*/i,
    marks:
      'script[src*="studip" i]:not([src*="//"]), script[src*="studip-base"], link[href*="studip-base"], script:contains("window.STUDIP"), meta[name=generator i][content*="Stud.IP"]',
  },
  {
    name: 'Moodle',
    word: /\bmoodle\d?\b/i,
    path: /\/calendar\/(export|export_execute|view)\.php.*/i,
    marks:
      'meta[name=keywords i][content^="moodle" i], script:contains("M.cfg"), link[href*="/theme/yui_combo.php"], meta[name=generator i][content*="Moodle"]',
  },
];

function portalAt({ name, path, word }: CalendarSystem, { origin, pathname }: URL): CalendarPortal {
  const [folder = ''] = /^\/[^/.]+(?=\/|$)/.exec(pathname) ?? [];
  const base = path.test(pathname) ? pathname.replace(path, '') : word.test(folder) ? folder : '';
  return { name, url: origin + (name === 'Rapla' && base ? base : `${base}/`) };
}

/** A campus's own pages about a system have its name in their path too, so only a host or a first folder counts. */
function isAddressOf({ path, word }: CalendarSystem, { hostname, pathname }: URL): boolean {
  return (
    word.test(hostname) ||
    word.test(/^\/\w+(?=\/|$)/.exec(pathname)?.[0] ?? '') ||
    (path.test(pathname) && !/rapla\/.*\.html$/.test(pathname))
  );
}

/** The system that this address, or the page at it, belongs to. */
export function recogniseCalendarPortal(address: string, page: HtmlPage | undefined): CalendarPortal | undefined {
  const url = new URL(page?.url ?? address);
  const title =
    page
      ?.$('title')
      .first()
      .text()
      .split(/\s[|–-]\s/)
      .map((part) => part.trim()) ?? [];
  const isTitled = ({ name }: CalendarSystem): boolean =>
    title.some((part) => part.toLowerCase() === name.toLowerCase());
  const system =
    SYSTEMS.find(({ marks }) => page?.$(marks).length) ??
    SYSTEMS.find((one) => isAddressOf(one, url)) ??
    SYSTEMS.find(isTitled);
  return system && portalAt(system, url);
}

/** The portals that a home page links to, the likeliest to hold the timetable first. None is opened. */
export function linkedCalendarPortals(page: HtmlPage): CalendarPortal[] {
  const { origin, protocol } = new URL(page.url);
  const links = linksIn(page).filter(
    ({ url }) =>
      [protocol, 'https:'].includes(url.protocol) &&
      !url.username &&
      !/(^|\.)(moodle\.(org|com)|(www|hilfe|docs)\.studip\.de|rapla\.org|campusonline\.(at|tugraz\.at)|datenlotsen\.de)$/.test(
        url.hostname,
      ),
  );
  return SYSTEMS.flatMap((system) => {
    const link =
      links.find(({ url }) => isAddressOf(system, url)) ??
      links.find(
        ({ url, element }) => url.origin !== origin && textOf(element).length < 40 && system.word.test(textOf(element)),
      );
    return link ? [portalAt(system, link.url)] : [];
  });
}
