// QIS links are told apart by their parameters: labels and positions differ from campus to campus.

/** The `state` of each tree that ends in lists. */
export type Section = 'notenspiegelStudent' | 'examsinfosStudent';

const READ_ONLY_PAGES: Record<string, RegExp>[] = [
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

export function isReadOnly(url: URL): boolean {
  // Every QIS action needs a query, so an address without one is a start page.
  return url.search === '' || READ_ONLY_PAGES.some((wanted) => matches(url, wanted));
}

export function nodeOf(url: URL): string {
  return url.searchParams.get('nodeID') ?? '';
}

export function isDistributionLink(url: URL): boolean {
  return /pruefung:labnr=[^|]*$/.test(nodeOf(url));
}

export function isTreeLink(url: URL, section: Section): boolean {
  return isReadOnly(url) && url.searchParams.get('state') === section && url.searchParams.get('next') === 'tree.vm';
}

export function isListLink(url: URL, section: Section): boolean {
  const state = url.searchParams.get('state');
  return isReadOnly(url) && state === section && url.searchParams.get('next') === 'list.vm' && !isDistributionLink(url);
}

export function isFlatListLink(url: URL): boolean {
  return isReadOnly(url) && url.searchParams.get('state') === 'htmlbesch';
}

export function isMenuLink(url: URL): boolean {
  return isReadOnly(url) && url.searchParams.get('state') === 'change';
}
