// Foreign HTML is parsed into an inert tree and rebuilt from allowed parts. It never passes through innerHTML.

import { ARTICLE_TAGS, LINK_SCHEMES } from '@hftl/shared/protocol/article-tags';
import type { Article } from '@hftl/shared/protocol/news';
import { type ComponentChild, h, type JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { proxyUrl } from '../api/client.ts';
import { articleText } from '../i18n/de/article.ts';
import { Icon } from '../ui/controls/Icon.tsx';
import { IMAGE_ICON } from '../ui/controls/later-icons.ts';

const NEW_TAB = { target: '_blank', rel: 'noopener noreferrer' };

const isSafeLink = (href: string): boolean => LINK_SCHEMES.some((scheme) => href.startsWith(`${scheme}:`));

function RequestedImage({ src, alt }: { src: string; alt: string }): JSX.Element {
  const [state, setState] = useState<'waiting' | 'shown' | 'failed'>('waiting');
  // An image that was asked for once is in the cache, and shows without asking again.
  useEffect(
    () => void globalThis.caches?.match(src, { ignoreVary: true }).then((cached) => cached && setState('shown')),
    [src],
  );
  if (state === 'shown') return <img src={src} alt={alt} crossOrigin="anonymous" onError={() => setState('failed')} />;
  return (
    <button type="button" class="image-request" onClick={() => setState('shown')}>
      <Icon name={IMAGE_ICON} />
      {state === 'failed' ? articleText.imageFailed : articleText.loadImage}
      {alt && <span class="hint">{alt}</span>}
    </button>
  );
}

function rebuildImage(element: Element, { images }: Article, path: string): ComponentChild {
  const index = Number(element.getAttribute('data-image') ?? -1);
  const image = images[index];
  if (!image || !isSafeLink(image.url)) return null;
  if (image.relayed)
    return <RequestedImage src={proxyUrl(`${path}/images/${index}`)} alt={element.getAttribute('alt') ?? ''} />;
  return (
    <a class="image-request" href={image.url} {...NEW_TAB}>
      <Icon name="external" />
      {articleText.openImage}
    </a>
  );
}

function rebuild(node: Node, article: Article, path: string): ComponentChild {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : null;
  const tag = node.localName;
  const children = [...node.childNodes].map((child) => rebuild(child, article, path));
  const href = node.getAttribute('href') ?? '';
  if (!ARTICLE_TAGS.includes(tag)) return children;
  if (tag === 'img') return rebuildImage(node, article, path);
  if (tag === 'a')
    return isSafeLink(href) && !node.querySelector('img') ? h('a', { href, ...NEW_TAB }, children) : children;
  // A wide table scrolls by itself, and the keyboard must be able to reach it for that.
  if (tag === 'table')
    return h(
      'div',
      { class: 'table-scroller', tabIndex: 0, role: 'group', 'aria-label': articleText.table },
      h(tag, null, children),
    );
  if (node instanceof HTMLOListElement) return h(tag, { start: node.start }, children);
  if (node instanceof HTMLTableCellElement) return h(tag, { colSpan: node.colSpan, rowSpan: node.rowSpan }, children);
  return h(/^h\d$/.test(tag) ? 'h3' : tag, null, ...children);
}

export function ArticleBody({ article, path }: { article: Article; path: string }): JSX.Element {
  const content = useMemo(
    () => rebuild(new DOMParser().parseFromString(article.html, 'text/html').body, article, path),
    [article, path],
  );
  return <div class="prose">{content}</div>;
}
