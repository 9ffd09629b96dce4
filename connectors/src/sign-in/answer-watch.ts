/**
 * Tells the campus's own answer to a form from a page at the end of a detour. A login form there proves nothing: a
 * campus that has lost the session leads back to it after a right password too.
 */
export class AnswerWatch {
  /** Whether the latest request gave the form's own answer. */
  isDirect = false;
  private readonly answersAt: (url: URL) => boolean;
  /** Where the latest request took the form, if it did. */
  private formUrl: string | undefined;

  /** `answersAt` knows the address to which this system redirects a login that it refuses. */
  constructor(answersAt: (url: URL) => boolean = () => false) {
    this.answersAt = answersAt;
  }

  /** To be called before each request, as its guard. */
  readonly note = (url: URL, carriesForm: boolean): void => {
    const leadsOn = this.formUrl !== undefined && this.formUrl !== url.href;
    this.isDirect = carriesForm || (leadsOn && this.answersAt(url));
    this.formUrl = carriesForm ? url.href : undefined;
  };
}
