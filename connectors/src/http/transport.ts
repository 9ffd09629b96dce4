// How connectors open pages. `Visit` implements it, and tests can put saved pages in its place.
import type { AppError } from '@hftl/shared/protocol/errors';

/** A decoded answer. `url` is the address after all redirects. */
export interface Page {
  url: string;
  text: string;
  /** The `Refresh` header, which works like `<meta http-equiv="refresh">`. */
  refresh?: string;
}

export interface PageRequest {
  /** Makes the request a POST. */
  form?: URLSearchParams;
  /** Called before the request and before each redirect. It throws to stop them. */
  guard?: (url: URL, carriesForm: boolean) => void;
  headers?: Record<string, string>;
  /** Called once `form` may have reached the server, even if no answer comes. */
  onFormSent?: () => void;
  /** Statuses besides 2xx whose page the caller wants to read. */
  acceptStatus?: readonly number[];
  /** May read a more exact error from a page that came with status 500. */
  explainFailure?: (page: Page) => AppError | undefined;
  /** May name another address to open in place of a redirect's target. */
  shortcut?: (target: URL) => string | undefined;
  /** A sign-out is sent even while requests to the campus are paused, and its redirect is not followed. */
  isSignOut?: boolean;
}

export interface SavedCookies {
  /** The cookies that a browser drops when it closes. */
  temporary: string;
  /** The cookies that have a date of expiry, if there are any. */
  lasting?: string;
}

/** Saves and restores cookies, so that an identity provider's session can outlast one visit. */
export interface CookieKeeper {
  cookiesOf(origins: string[]): Promise<SavedCookies>;
  restoreCookies(kept: string): Promise<void>;
}

/** One session with a campus, with its own cookies. Connectors reach the network only through this. */
export interface Transport {
  open(url: string, request?: PageRequest): Promise<Page>;
  reaches(url: string): boolean;
}
