// Where the built app, the reader threads' code, the bundled profiles and a server's set-up lie.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const bundled = (path: string): string | undefined => (existsSync(beside(path)) ? beside(path) : undefined);

// They lie beside the bundle. When the server runs from source, Vite serves the app and there are no reader threads.
export const WEB_ROOT: string | undefined = bundled('web');
export const READER_WORKER: string | undefined = bundled('reader-worker.js');
export const PROFILE_FOLDER: string = bundled('campuses') ?? beside('../../campuses');
export const DEPLOY_FOLDER: string = bundled('../deploy') ?? beside('../../../deploy');

export const SETUP_FOLDER = '/etc/hftl-app';
/** The set-up's file of options and secrets. */
export const ENV_FILE = 'env';
