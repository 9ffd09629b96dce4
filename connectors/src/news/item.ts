// A news item as a list or a feed gives it, and helpers for its teaser and link.
import type { Element } from 'domhandler';
import { loadHtml } from '../pages/load.ts';
import { validTextOf } from '../pages/struck.ts';
import { tidy } from '../pages/text.ts';
import { MORE_LINKS, MORE_LINKS_WITH_TITLE } from './words.ts';

export interface ListedItem {
  title: string;
  url: string | null;
  date: string | null;
  teaser: string | null;
  /** What the item's id is made from, with any struck-out words. If this changes, phones announce the item again. */
  identity: { title: string; date: string | null };
  /** The text that the feed or list gives, not yet sanitised. It is `complete` if it is more than a summary. */
  body: { html: string; complete: boolean } | null;
}

export interface PageList {
  items: ListedItem[];
  /** Where the items stand in the page. */
  elements: Element[];
}

/** The app shows the first 100, but an archive lists the news of many years. */
export const MAX_LISTED_ITEMS = 5000;
const TEASER_LENGTH = 240;

/** Whether a link's text is only "mehr" or the like, and so says nothing about the article. */
export function isMoreLink(text: string): boolean {
  const words = text.replace(/^\P{L}{0,6}|[^\p{L}\d]{1,6}$/gu, '');
  return MORE_LINKS.matches(words) || MORE_LINKS_WITH_TITLE.matches(words);
}

/** A link to a document or recording, which has no article to read. */
export function isFile(url: string): boolean {
  return /\.(pdf|docx?|xlsx?|pptx?|od[tsp]|zip|ics|mp[34]|jpe?g|png|gif|webp)$/i.test(URL.parse(url)?.pathname ?? '');
}

export function plainText(html: string): string {
  // A feed has several texts for each item, and most need no parser.
  if (!/[<&\0]/.test(html)) return tidy(html);
  return validTextOf(loadHtml(html, 'fragment').root()[0]);
}

export function shorten(text: string): string | null {
  if (text.length <= TEASER_LENGTH) return text || null;
  return `${text.slice(0, TEASER_LENGTH).replace(/\s\S*$/, '')} …`;
}
