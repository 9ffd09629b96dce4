import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const CORPUS = process.env.CORPUS ?? '../shared/corpus';
export const realPage = (name) => readFileSync(join(CORPUS, name));
export const expected = (name) => JSON.parse(realPage(`${name}.expected.json`)).expect;
