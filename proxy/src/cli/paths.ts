import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

// The bundle has both folders beside it. Run from source, Vite serves the app.
export const WEB_ROOT: string | undefined = existsSync(beside('web')) ? beside('web') : undefined;
export const PROFILE_FOLDER: string = existsSync(beside('campuses')) ? beside('campuses') : beside('../../campuses');
