import { CanteenList, Menu } from '@hftl/shared/protocol/mensa';
import { z } from 'zod';
import { type Api, CampusParams, type FindServices, publicRoute } from './context.ts';
import { sendPrepared } from './prepared.ts';

const CanteenParams = CampusParams.extend({ id: z.string() });

export function mensaRoutes(api: Api, servicesOf: FindServices): void {
  api.get('/api/:campus/mensa', publicRoute({ params: CampusParams }, CanteenList), async ({ params }, reply) =>
    sendPrepared(reply, CanteenList, servicesOf(params.campus).service('mensa').list),
  );

  api.get('/api/:campus/mensa/:id', publicRoute({ params: CanteenParams }, Menu), async ({ params }, reply) =>
    sendPrepared(reply, Menu, await servicesOf(params.campus).service('mensa').menu(params.id)),
  );
}
