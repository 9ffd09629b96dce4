// The content of `profile.schema.json`, with which editors check a profile.
import { z } from 'zod';
import { Profile } from './schema.ts';

export function profileJsonSchema(): object {
  return { title: 'HfTL-App campus profile', ...z.toJSONSchema(Profile, { io: 'input', target: 'draft-7' }) };
}
