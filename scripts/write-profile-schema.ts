// Run after changing proxy/src/profiles/schema.ts: npx tsx scripts/write-profile-schema.ts && npm run format
import { writeFileSync } from 'node:fs';
import { profileJsonSchema } from '../proxy/src/profiles/json-schema.ts';

writeFileSync('proxy/profile.schema.json', JSON.stringify(profileJsonSchema(), null, 2));
