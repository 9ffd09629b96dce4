// QIS links are told apart by their parameters: labels and positions differ from campus to campus.

import { isReadOnlyInQis } from './portal.ts';

/** The `state` parameter of the two parts that we read: results, and registered exams. */
export type QisSection = 'notenspiegelStudent' | 'examsinfosStudent';

export function nodeOf(url: URL): string {
  return url.searchParams.get('nodeID') ?? '';
}

export function isDistributionLink(url: URL): boolean {
  return /pruefung(OnTop)?:labnr=[^|]*$/.test(nodeOf(url));
}

export function isTreeLink(url: URL, section: QisSection): boolean {
  return (
    isReadOnlyInQis(url) && url.searchParams.get('state') === section && url.searchParams.get('next') === 'tree.vm'
  );
}

export function isListLink(url: URL, section: QisSection): boolean {
  const state = url.searchParams.get('state');
  return (
    isReadOnlyInQis(url) && state === section && url.searchParams.get('next') === 'list.vm' && !isDistributionLink(url)
  );
}

export function isFlatListLink(url: URL): boolean {
  return isReadOnlyInQis(url) && url.searchParams.get('state') === 'htmlbesch';
}

export function isMenuLink(url: URL): boolean {
  return isReadOnlyInQis(url) && url.searchParams.get('state') === 'change';
}
