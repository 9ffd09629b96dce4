/** All that a news article may hold. The proxy filters by this list, and the app again when it renders. */
export const ARTICLE_TAGS: readonly string[] = [
  ...['p', 'br', 'hr', 'h2', 'h3', 'blockquote', 'pre', 'figure', 'figcaption'],
  ...['a', 'img', 'strong', 'em', 'b', 'i', 'u', 's', 'sub', 'sup', 'code'],
  ...['ul', 'ol', 'li', 'dl', 'dt', 'dd'],
  ...['table', 'caption', 'thead', 'tbody', 'tfoot', 'tr', 'th', 'td'],
];

export const LINK_SCHEMES: readonly string[] = ['https', 'http', 'mailto'];
