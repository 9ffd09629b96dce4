// Makes a page fit for a bug report. It keeps what is known to be harmless and replaces all else, so that a name
// in an unexpected place is replaced too.

import type { Page } from '@hftl/connectors/http/transport';
import { isFeed } from '@hftl/connectors/news/feed';
import { type HtmlPage, readHtml, webUrl } from '@hftl/connectors/pages/html';
import { unwrapPartial } from '@hftl/connectors/pages/partial';
import { GROUP_LEVEL_BY_COLOUR } from '@hftl/connectors/results/vocabulary';
import { type AnyNode, isTag, isText } from 'domhandler';
import { publicHeadings, resultHeadings, WORD } from './headings.ts';

/** The words of addresses, classes and ids by which the connectors find their way. Others can be a name or a status. */
const MARKUP_WORDS = new Set(
  `qisserver rds pages faces xhtml hisinoneStartPage personExamsReadonly flowId examsOverviewForPerson flow state user type
  change next nextdir category auth login logout menu browse tree list vm notenspiegelStudent examsinfosStudent htmlbesch
  moduleParameter Student expand asi nodeID auswahlBaum abschluss abschl studiengang stg stgnr pruefung labnr asdf fdsa
  qis konto kontoOnTop tabelleheader treelist divloginstatus treeTableWithIcons treeTableCellLevel examsReadonly
  degreeProgramProgress expandAll openGraph sessionTimeoutLoginForm
  text password hidden submit button image checkbox radio email get post row col refresh off on username current one time code`
    .toLowerCase()
    .split(/\s+/),
);
const LAYOUT_ATTRIBUTES = /^(colspan|rowspan|type|method|scope|rel|http-equiv|itemprop|hidden|autocomplete)$/;
const ROUTING_PARAMETERS = /^(state|type|next|nextdir|category|moduleParameter|expand|_flowId)$/;
/** Any other tag may be a mail address that the page forgot to escape. */
const KNOWN_TAGS = new Set(
  `html head title meta link body header footer nav main section article aside div span p br hr pre a img b i u s em strong
  del ins strike sup sub small font center h1 h2 h3 h4 h5 h6 ul ol li dl dt dd table caption colgroup col thead tbody tfoot
  tr th td form fieldset legend label input button select option textarea time figure figcaption blockquote`.split(
    /\s+/,
  ),
);

const maskDigits = (text: string): string => text.replace(/\p{N}/gu, '1');
/** Several words become one, or their number would tell "bestanden" from "endgültig nicht bestanden". So would a tick or a dash. */
const maskText = (text: string): string =>
  maskDigits(text)
    .replace(/^\s*\p{Pd}+\s*$/u, 'x')
    .replace(/[\p{L}\p{M}\p{S}]+(?:[\s.-]+[\p{L}\p{M}\p{S}]+)*/gu, 'xxx');
/** A single digit is a level or a page's type. */
const maskMarkup = (value: string): string =>
  value.replace(/\p{N}{2,}/gu, '1').replace(WORD, (word) => (MARKUP_WORDS.has(word.toLowerCase()) ? word : 'xxx'));

function maskAddress(address: string, base: string): string {
  const url = webUrl(address, base);
  if (!url) return '#';
  const query = [...url.searchParams].map(([name, value]): [string, string] => {
    if (name === 'nodeID') return [name, maskMarkup(value.replace(/=[^,|]*/g, '=1'))];
    return ROUTING_PARAMETERS.test(name) ? [name, maskMarkup(value)] : [maskMarkup(name), value && '1'];
  });
  const path = maskMarkup(maskDigits(url.pathname.replace(/;.*/, '')));
  return `https://campus.example${path}?${new URLSearchParams(query)}`;
}

function maskAttribute(name: string, value: string, base: string, isPublic: boolean): string | undefined {
  if (/^(colspan|rowspan)$/.test(name) && /^\d\d?$/.test(value)) return value;
  if (LAYOUT_ATTRIBUTES.test(name)) return isPublic ? value : maskMarkup(value);
  if (/^(href|action)$/.test(name)) return maskAddress(value, base);
  if (name === 'class') return isPublic ? value : maskMarkup(value.replace(/(?<!Level)\d/gi, '1'));
  if (/^(id|name)$/.test(name)) return isPublic ? value : maskMarkup(maskDigits(value));
  // Any other colour may be the red of a failed exam.
  if (name === 'bgcolor') return value.toLowerCase() in GROUP_LEVEL_BY_COLOUR ? value : undefined;
  return name === 'style' && /display\s*:\s*none/i.test(value) ? 'display:none' : undefined;
}

function maskHtml(page: HtmlPage, secrets: string[], isPublic: boolean): string {
  const { $, base } = page;
  const headings = isPublic ? publicHeadings(page) : resultHeadings(page, secrets);
  const mask = (node: AnyNode): void => {
    if (isText(node)) node.data = maskText(node.data);
    else if (!isTag(node) || /^(script|style|noscript|template|iframe|svg|base)$/.test(node.name)) $(node).remove();
    else {
      const kept = Object.entries(node.attribs).map(([name, value]) => [
        name,
        maskAttribute(name, value, base, isPublic),
      ]);
      node.attribs = Object.fromEntries(kept.filter(([, value]) => value !== undefined));
      if (!isPublic && !KNOWN_TAGS.has(node.name)) node.name = 'span';
      const heading = headings.get(node);
      if (heading === undefined) for (const child of [...node.children]) mask(child);
      else $(node).text(heading);
    }
  };
  for (const node of $.root().contents().toArray()) mask(node);
  return `<!DOCTYPE html>\n${$.html()}`;
}

function maskCalendar(text: string): string {
  return text.replace(
    /^(?!(?:BEGIN|END|DT\w+|RRULE|EXDATE|RDATE|TZ\w+|VERSION)[:;])([A-Z-]+:)?(.*)$/gm,
    (_, name = '', value: string) => name + maskText(value),
  );
}

/** `login` is the user name and password with which the page was fetched. Without one, the page is public. */
export function anonymise(page: Page, login: string[] | null): string {
  if (!login && /^\s*BEGIN:VCALENDAR/im.test(page.text)) return maskCalendar(page.text);
  if (!login && isFeed(page.text)) return page.text;
  return maskHtml(readHtml(unwrapPartial(page)), login ?? [], !login);
}
