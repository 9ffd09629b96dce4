import type { Element } from 'domhandler';
import { loadHtml } from '../pages/html.ts';
import { validTextOf } from '../pages/struck.ts';

export interface ListedItem {
  title: string;
  url: string | null;
  date: string | null;
  teaser: string | null;
  /** What the item's id is made from, with any struck-out words. If this changes, phones announce the item again. */
  identity: { title: string; date: string | null };
  /** What a feed says about the item, not yet filtered. */
  body: { html: string; complete: boolean } | null;
}

export interface PageList {
  items: ListedItem[];
  /** Where the items stand in the page. */
  elements: Element[];
}

const TEASER_LENGTH = 240;

/** The words of a link that says nothing about where it leads. */
export const MORE_LINK =
  /^[^\p{L}]{0,6}((jetzt )?(mehr|weiter|more|details?|hier|link|lesen|(read|learn) (more|on)|continue reading)( ?(lesen|erfahren|dazu|anzeigen|ansehen|infos?|informationen))?|(weiterlesen|read more|continue reading|mehr erfahren)(:| über| about| zu| [„"“]).*|weitere (infos|informationen)|(lesen|erfahren) sie (mehr|weiter)|(zu[mr] |(den |die )?(ganzen?|vollständigen?) )?(artikel|beitrag|meldung|nachricht|pressemitteilung)( (weiter)?lesen| ansehen)?|zur news)[^\p{L}\d]{0,6}$/iu;

/** A link to a document or recording, which has no article to read. */
export function isFile(url: string): boolean {
  return /\.(pdf|docx?|xlsx?|pptx?|od[tsp]|zip|ics|mp[34]|jpe?g|png|gif|webp)$/i.test(URL.parse(url)?.pathname ?? '');
}

export function plainText(html: string): string {
  return validTextOf(loadHtml(html, 'fragment').root()[0]);
}

export function shorten(text: string): string | null {
  if (text.length <= TEASER_LENGTH) return text || null;
  return `${text.slice(0, TEASER_LENGTH).replace(/\s\S*$/, '')} …`;
}
