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
  /** Asked before the request and before each redirect; it throws to stop them. */
  guard?: (url: URL, carriesForm: boolean) => void;
  headers?: Record<string, string>;
  /** Called once `form` may have reached the server, even if no answer comes. */
  onFormSent?: () => void;
  /** Statuses besides 2xx whose page the caller wants to read. */
  acceptStatus?: readonly number[];
  /** May name another address to open in place of a redirect's target. */
  shortcut?: (target: URL) => string | undefined;
  /** A sign-out is sent even to a campus that is being left alone, and its redirect is not followed. */
  isSignOut?: boolean;
}

/** The part of a visit's cookies that can outlast it. */
export interface CookieKeeper {
  cookiesOf(origins: string[]): Promise<string>;
  restoreCookies(kept: string): Promise<void>;
}

/** One visitor to a campus, with cookies of its own. All that the walks know of the network. */
export interface Transport {
  open(url: string, request?: PageRequest): Promise<Page>;
  reaches(url: string): boolean;
}
