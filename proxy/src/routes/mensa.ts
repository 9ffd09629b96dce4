import { CanteenList, Menu } from '@hftl/shared/protocol/mensa';
import { z } from 'zod';
import { type Api, CampusParams, type FindServices } from './context.ts';
import { publicRoute, sendJson } from './public-answer.ts';

const CanteenParams = CampusParams.extend({ id: z.string() });

export function mensaRoutes(api: Api, findServices: FindServices): void {
  api.get('/api/:campus/mensa', publicRoute({ params: CampusParams }, CanteenList), async ({ params }, reply) =>
    sendJson(reply, CanteenList, findServices(params.campus).service('mensa').list),
  );

  api.get('/api/:campus/mensa/:id', publicRoute({ params: CanteenParams }, Menu), async ({ params }, reply) =>
    sendJson(reply, Menu, await findServices(params.campus).service('mensa').menu(params.id)),
  );
}
