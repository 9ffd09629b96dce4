import type { HtmlPage } from '../pages/html.ts';
import { refreshesSoon } from './forms.ts';

/**
 * Follows the requests after a form was sent, to find out whether a page is the direct answer to it. A login form at
 * the end of redirects proves nothing: a campus that has lost the session leads back to it after a right password too.
 */
export class DirectAnswerCheck {
  private readonly requested: URL[] = [];
  private readonly answersAt: (url: URL) => boolean;

  /** `answersAt` is for a system that gives its direct answer after one redirect. */
  constructor(answersAt: (url: URL) => boolean = () => false) {
    this.answersAt = answersAt;
  }

  /** To be called before each request, as its guard. */
  readonly note = (url: URL): void => void this.requested.push(url);

  /** `page` is what the latest request gave. */
  isDirect(page: HtmlPage): boolean {
    const [, redirect, further] = this.requested;
    return !further && (!redirect || this.answersAt(redirect)) && !refreshesSoon(page);
  }
}
