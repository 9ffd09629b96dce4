import { Article, NewsList } from '@hftl/shared/protocol/news';
import { z } from 'zod';
import { type Api, CampusParams, type FindServices } from './context.ts';
import { publicRoute, sendJson } from './public-answer.ts';

const ArticleParams = CampusParams.extend({ id: z.string() });
const ImageParams = ArticleParams.extend({ index: z.coerce.number().int().min(0) });

export function newsRoutes(api: Api, findServices: FindServices): void {
  api.get('/api/:campus/news', publicRoute({ params: CampusParams }, NewsList), async ({ params }, reply) =>
    sendJson(reply, NewsList, await findServices(params.campus).service('news').list()),
  );

  api.get('/api/:campus/news/:id', publicRoute({ params: ArticleParams }, Article), async ({ params }, reply) =>
    sendJson(reply, Article, await findServices(params.campus).service('news').article(params.id)),
  );

  api.get('/api/:campus/news/:id/images/:index', { schema: { params: ImageParams } }, async ({ params }, reply) => {
    const { contentType, bytes } = await findServices(params.campus).service('news').image(params.id, params.index);
    return reply.type(contentType).header('cache-control', 'public, max-age=3600').send(Buffer.from(bytes));
  });
}
