import { z } from 'zod';
import { Freshness, text } from './basics.ts';

export const NewsItem = z.object({ id: z.string(), title: z.string(), url: text, date: text, teaser: text });
export type NewsItem = z.infer<typeof NewsItem>;
export const NewsList = Freshness.extend({ items: z.array(NewsItem) });
export type NewsList = z.infer<typeof NewsList>;

export const Article = Freshness.extend({
  ...NewsItem.omit({ teaser: true }).shape,
  text: z.string(),
  /** Holds no `src`: an `<img data-image="N">` stands for `images[N]`. */
  html: z.string(),
  /** The proxy relays only images that lie on the campus's own servers. */
  images: z.array(z.object({ url: z.string(), relayed: z.boolean() })),
  /** False where only the teaser could be had. */
  complete: z.boolean(),
});
export type Article = z.infer<typeof Article>;
