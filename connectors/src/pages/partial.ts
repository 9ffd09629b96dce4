import type { Page } from '../http/transport.ts';

/** HISinOne answers an Ajax request with XML that holds pieces of HTML. This joins them into one page. */
export function unwrapPartial(page: Page): Page {
  if (!/<partial-response/i.test(page.text)) return page;
  const parts = page.text
    .replace(/\]\]>\s*<!\[CDATA\[/g, '')
    .split('<![CDATA[')
    .slice(1);
  return { ...page, text: parts.map((part) => part.split(']]>')[0]).join('\n') };
}
