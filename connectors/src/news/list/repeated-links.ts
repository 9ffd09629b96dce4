// Finds the list on a page of any make: the weightiest group of repeated, dated links that are not coming events.
import { groupBy, sumOf, uniqueBy } from '@hftl/shared/collections';
import type { AnyNode, Element } from 'domhandler';
import { findDay } from '../../pages/dates.ts';
import type { HtmlPage } from '../../pages/html.ts';
import { isFile, type ListedItem, type PageList } from '../item.ts';
import { declaresArticle } from '../metadata.ts';
import { closest, type Outline, widen } from '../outline.ts';
import { correctedDay, dayUnderYear, isDateLine } from '../published.ts';
import { type Entry, entriesOf, entryOf, teaserOf, withTitleDates } from './entries.ts';
import { dayInTitle, type Headline, headlineGroups, titleOn } from './headlines.ts';
import { bodyOf, isNotice, plainRows } from './notices.ts';
import { isSectionName, Sections } from './sections.ts';

export interface RepeatedLinks extends PageList {
  /** All that belongs to the entries. */
  nodes: AnyNode[];
  isInMargin: boolean;
}

const WEIGHTS: Record<Headline['kind'], number> = { heading: 3, label: 2, link: 1.5, text: 0.8 };
const LONGEST_SIBLING = 600;

const isDated = ({ isNews, written }: Entry): boolean => isNews || dayInTitle(written) !== null;

class ListFinder {
  private readonly page: HtmlPage;
  private readonly outline: Outline;
  private readonly sections: Sections;

  constructor(page: HtmlPage, outline: Outline) {
    this.page = page;
    this.outline = outline;
    this.sections = new Sections(outline);
  }

  private isOtherThanNews({ opener, element }: Entry): boolean {
    return this.sections.isOtherThanNews(opener, element);
  }

  private readonly byPlace = (a: Headline, b: Headline): number =>
    this.outline.of(a.element).first - this.outline.of(b.element).first;

  /** In a flat list the heading above an entry may be an earlier entry's headline, which opens no section. */
  private withOpeners(entries: Entry[]): Entry[] {
    const openers = new Map<Element | undefined, Element>();
    return entries.map((entry) => {
      const opener = openers.get(this.sections.headingElementAbove(entry.root)) ?? entry.root;
      if (isDated(entry) && !isSectionName(entry.title)) openers.set(entry.element, opener);
      return { ...entry, opener };
    });
  }

  private entryAt(headline: Headline, root: Element): Entry[] {
    return withTitleDates([entryOf(this.page, headline, root, [root])]).filter(({ isLinked }) => isLinked);
  }

  /** Entries may stand under their day, several to one heading, or under their year with only day and month. */
  private withHeadingDate(entry: Entry): Entry {
    if (entry.date) return entry;
    const heading = this.sections.headingAbove(entry.opener);
    const date = isDateLine(heading) ? findDay(heading) : dayUnderYear(heading, entry.nodes);
    return date ? { ...entry, date, isNews: true } : entry;
  }

  /** Among linked entries, a dated notice may say all in place and have no link. */
  private entriesWithNotices(group: Headline[], labels: Headline[]): Entry[] {
    const linked = entriesOf(this.page, this.outline, group).filter(({ isLinked }) => isLinked);
    const dates = new Map(linked.map(({ element, date }) => [element, date]));
    const dated = linked.filter(isDated);
    if (dated.length < 2) return linked;
    const all = [...new Set([...group, ...labels])].sort(this.byPlace);
    const fits = isNotice(dated);
    const mixed =
      all.length > linked.length
        ? entriesOf(this.page, this.outline, all).filter((entry) => dates.has(entry.element) || fits(entry))
        : linked;
    // A heading that takes an entry's date away was no notice.
    const isSound = mixed.every(({ element, date }) => !dates.get(element) || dates.get(element) === date);
    return [...(isSound ? mixed : linked), ...plainRows(this.page, dated)].sort(this.byPlace);
  }

  /** `labels` are the headlines of the group's template that are no link. */
  listOf(group: Headline[], labels: Headline[]): Entry[] {
    if (group.length < 2) return [];
    const found = this.withOpeners(this.entriesWithNotices(group, labels));
    const entries = withTitleDates(found.map((entry) => this.withHeadingDate(entry))).filter(
      (entry) => !this.isOtherThanNews(entry),
    );
    // A slider holds copies of its entries.
    const dated = uniqueBy(
      entries.filter(({ isNews }) => isNews),
      ({ url, title, date }) => `${url.href} ${title} ${date}`,
    );
    // An entry without a date counts only among dated ones, where it is a pinned post.
    const parents = new Set(
      dated.filter(({ kind }) => kind === 'heading' || kind === 'label').map(({ root }) => root.parent),
    );
    const kept = entries.filter(({ isNews, root }) => isNews || parents.has(root.parent));
    const list = uniqueBy(
      kept.length > 2 * dated.length ? dated : kept,
      ({ url, title, date, isLinked }) => `${isLinked ? url.href : date} ${title}`,
    );
    const links = dated.filter(({ isLinked }) => isLinked);
    const targets = new Set(links.map(({ url }) => url.href)).size;
    // Category names and buttons repeat, in their words or in their targets.
    const variety = Math.min(targets, new Set(links.map(({ title }) => title)).size);
    return variety >= 2 && variety * 2 > links.length ? list : [];
  }

  weigh(list: Entry[]): number {
    return sumOf(list.slice(0, 12), (entry) => {
      const { kind, title, url, isInMargin, isNews } = entry;
      const wording = Math.min(title.length, 30) / 30;
      const place = isInMargin ? 0.15 : this.sections.isHeadedAsNews(entry.opener) ? 1.5 : 1;
      return isNews ? WEIGHTS[kind] * wording * place * (isFile(url.href) ? 0.5 : 1) : 0;
    });
  }

  /** Entries of one list may differ inside, as one with a picture does from one without. */
  withSiblings(groups: Headline[][], list: Entry[]): Entry[] {
    const roots = new Set(list.map(({ root }) => root));
    const shapes = new Map(list.map(({ root }) => [root.parent, root.name]));
    const model = list.find(({ kind }) => kind !== 'label') ?? list[0];
    const siblings = groups
      .flat()
      .filter(({ kind, isInMargin }) => kind === model?.kind && isInMargin === model.isInMargin)
      .sort(this.byPlace)
      .flatMap((headline) => {
        const root = closest(headline.element, ({ parent }) => shapes.has(parent));
        const isNew =
          root &&
          !roots.has(root) &&
          shapes.get(root.parent) === root.name &&
          this.outline.of(root).letters < LONGEST_SIBLING;
        if (!isNew) return [];
        roots.add(root);
        return this.entryAt(headline, root);
      })
      .filter((entry) => entry.date !== null && !this.isOtherThanNews(entry));
    const known = new Set(list.map(({ url }) => url.href));
    return [...list, ...siblings.filter(({ url }) => !known.has(url.href))].sort(this.byPlace);
  }

  /** Many lists show their newest entries larger, in a template of their own, just above the rest. */
  topStories(groups: Headline[][], list: Entry[]): Entry[] {
    const { outline } = this;
    const [first] = list;
    if (!first?.date) return [];
    const known = new Set(list.map(({ url }) => url.href));
    const folderOf = ({ pathname, origin }: URL): string =>
      origin + pathname.split('/').slice(0, -1).slice(0, 2).join('/');
    const above = groups
      .flat()
      .filter(({ kind, isInMargin }) => kind === 'heading' && !isInMargin)
      .filter(({ element }) => outline.of(element).last < outline.of(first.root).first)
      .sort((a, b) => outline.of(a.element).first - outline.of(b.element).first)
      .slice(-4);
    const stories = above.flatMap((headline) => {
      const others = [first, ...above].filter(({ url }) => url?.href !== headline.url?.href);
      const root = widen(headline.element, (parent) => !others.some(({ element }) => outline.holds(parent, element)));
      return this.entryAt(headline, root);
    });
    return uniqueBy(stories, ({ url }) => url.href).filter(
      (story) =>
        story.date !== null &&
        !known.has(story.url.href) &&
        folderOf(story.url) === folderOf((list.find(({ isLinked }) => isLinked) ?? first).url) &&
        !this.isOtherThanNews(story),
    );
  }
}

function itemOf(page: HtmlPage, entry: Entry): ListedItem {
  const date = correctedDay(entry.date, entry.nodes, entry.element);
  return {
    title: entry.shown ? titleOn(date, entry.shown) : entry.title,
    url: entry.isLinked ? entry.url.href : null,
    date,
    teaser: teaserOf(entry),
    identity: { title: entry.title, date: entry.date },
    body: entry.isLinked ? null : bodyOf(page, entry),
  };
}

export function findRepeatedLinks(page: HtmlPage, outline: Outline): RepeatedLinks | null {
  const finder = new ListFinder(page, outline);
  const groups = headlineGroups(page, outline);
  const labels = groupBy(
    groups.flat().filter(({ kind }) => kind === 'label'),
    ({ template }) => template,
  );
  const [best] = groups
    .map((group) => finder.listOf(group, labels.get(group[0]?.template ?? -1) ?? []))
    .map((list) => ({ list, weight: finder.weigh(list) }))
    .sort((a, b) => b.weight - a.weight);
  if (!best?.weight) return null;
  const list = finder.withSiblings(groups, best.list);
  const entries = [...finder.topStories(groups, list), ...list];
  const nodes = entries.flatMap((entry) => entry.nodes);
  // The teasers beside an article are not the site's list.
  if (sumOf(nodes, (node) => outline.of(node).prose) * 2 < outline.page.prose && declaresArticle(page)) return null;
  return {
    nodes,
    isInMargin: best.list.every(({ isInMargin }) => isInMargin),
    elements: entries.map(({ root }) => root),
    items: entries.map((entry) => itemOf(page, entry)),
  };
}
