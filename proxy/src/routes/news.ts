import { Article, NewsList } from '@hftl/shared/api';
import { z } from 'zod';
import { type Api, CampusParams, FAILURES, type FindCampus } from './context.ts';

const ArticleParams = CampusParams.extend({ id: z.string() });
const ImageParams = ArticleParams.extend({ index: z.coerce.number().int().min(0) });

export function newsRoutes(api: Api, findCampus: FindCampus): void {
  api.get(
    '/api/:campus/news',
    { schema: { params: CampusParams, response: { 200: NewsList, ...FAILURES } } },
    ({ params }) => findCampus(params.campus).news(),
  );

  api.get(
    '/api/:campus/news/:id',
    { schema: { params: ArticleParams, response: { 200: Article, ...FAILURES } } },
    ({ params }) => findCampus(params.campus).article(params.id),
  );

  api.get('/api/:campus/news/:id/images/:index', { schema: { params: ImageParams } }, async ({ params }, reply) => {
    const { contentType, bytes } = await findCampus(params.campus).articleImage(params.id, params.index);
    return reply.type(contentType).header('cache-control', 'public, max-age=3600').send(Buffer.from(bytes));
  });
}
