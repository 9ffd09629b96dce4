import { AppError } from '@hftl/shared/protocol/errors';
import { z } from 'zod';
import { type Api, CampusParams, FAILURES } from './context.ts';

/** By campus id. Each publishes a grade and returns the exam's title. */
export type DemoControls = Map<string, () => string>;

export function demoRoutes(api: Api, controls: DemoControls): void {
  const schema = { params: CampusParams, response: { 200: z.object({ title: z.string() }), ...FAILURES } };
  api.post('/api/:campus/demo-grade', { schema }, async ({ params }) => {
    const publish = controls.get(params.campus);
    if (!publish) throw new AppError('not-found', 'Only the demo campus publishes grades on request.');
    return { title: publish() };
  });
}
