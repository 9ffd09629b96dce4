import fastifyStatic from '@fastify/static';
import { AppError } from '@hftl/shared/errors';
import type { Api } from './context.ts';

/** Serves the built app. Without `webRoot`, the proxy is an API only. */
export async function webAppRoutes(api: Api, webRoot: string | undefined): Promise<void> {
  if (webRoot) {
    await api.register(fastifyStatic, {
      root: webRoot,
      wildcard: false,
      preCompressed: true,
      cacheControl: false,
      globIgnore: ['**/*.br', '**/*.gz'],
    });
  }

  api.setNotFoundHandler((request, reply) => {
    const [path = ''] = request.url.split('?');
    const isScreen = /^(GET|HEAD)$/.test(request.method) && !/^\/(api|ical|assets)(\/|$)|\.\w+$/.test(path);
    if (webRoot && isScreen) return reply.sendFile('index.html');
    throw new AppError('not-found', 'There is no such route.');
  });
}
