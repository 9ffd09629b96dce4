// Signs in through a single sign-on: submits the provider's forms as a browser would, until the portal lets us in.

import { isRefusal } from '@hftl/shared/protocol/error-codes';
import { AppError, UnconfirmedSignIn } from '@hftl/shared/protocol/errors';
import type { Credentials } from '@hftl/shared/protocol/grade-check';
import type { Ask } from '@hftl/shared/protocol/sign-on';
import { SignOnStop } from '../http/single-sign-on.ts';
import type { HtmlPage } from '../pages/html.ts';
import { findPageState, unexpectedPage } from '../pages/page-state.ts';
import { DirectAnswerCheck } from './direct-answer.ts';
import { hasField, submissionOf } from './forms.ts';
import { ASSERTION_FIELDS } from './provider-markup.ts';
import type { ForwardStep, PasswordStep, ProviderStep, QuestionStep } from './provider-page.ts';
import { deadEnd, failureAfter, type Sent, stepAfter } from './provider-verdict.ts';
import { type Filled, mainButton, questionOn } from './question.ts';
import type { SignOnPages } from './sign-on-pages.ts';
import { asksToAgree, withoutRemembering } from './ticks.ts';

export interface SignOnRules {
  /** Without credentials, it only looks for the login form. */
  credentials?: Credentials;
  /** Asks the student for a code or consent. A background check has none. */
  ask?: Ask;
  /** The provider is known to want more than the password. */
  asksStudent: boolean;
  /** A page of the portal that shows whether it has let us in. */
  homeUrl: string;
}

const MAX_STEPS = 16;

/** Shibboleth answers every form with a redirect to the next step of the same login: `execution=e1s1`, then `e1s2`. */
function isNextStep(from: string, to: string): boolean {
  const [, login, step] = /execution=(e\d+s)(\d+)/.exec(from) ?? [];
  return Boolean(login) && to.includes(`execution=${login}${Number(step) + 1}`);
}

export class SignOnFlow {
  /** What the provider has asked the student for, or would have. */
  readonly asked = new Set<'code' | 'consent'>();
  hasSentPassword = false;
  /** The student has asked the provider to remember this device. */
  remembersDevice = false;
  /** The last address at the provider. */
  providerPage: string | undefined;
  private readonly pages: SignOnPages;
  private readonly rules: SignOnRules;
  /** The name, password or code sent last, until the provider accepts or rejects it. */
  private awaiting: Sent | undefined;
  private hasTriedHome = false;

  constructor(pages: SignOnPages, rules: SignOnRules) {
    this.pages = pages;
    this.rules = rules;
  }

  /** Gives the portal's signed-in page; without credentials, the provider's form. */
  async from(url: string): Promise<HtmlPage> {
    try {
      let page = await this.pages.get(url);
      for (let count = 0; count < MAX_STEPS; count += 1) {
        if (this.pages.isPortal(page.url) && this.pages.portal.stateOf(page) === 'signed-in') return page;
        const next = await this.nextPage(page);
        if (!next) return page;
        page = next;
      }
      throw new AppError('page-not-understood', `The sign-on did not end after ${MAX_STEPS} steps.`);
    } catch (failure) {
      const isOpen =
        this.awaiting?.secret.includes('password') && failure instanceof AppError && !isRefusal(failure.code);
      throw isOpen ? new UnconfirmedSignIn(failure) : failure;
    }
  }

  private async nextPage(page: HtmlPage): Promise<HtmlPage | null> {
    const step = stepAfter(this.awaiting, page);
    if (!this.pages.isProvider(page.url)) return this.atPortal(page, step);
    this.providerPage = page.url.replace(/[?#;].*/, '');
    const failure = this.awaiting && failureAfter(this.awaiting, page, step);
    if (failure) throw failure;
    if (!step) throw deadEnd(page);
    if (step.step === 'unsupported') throw new SignOnStop(step.obstacle);
    if (step.step === 'forward') return this.forward(step);
    if (!this.rules.credentials) return null;
    const { credentials } = this.rules;
    return step.step === 'password'
      ? this.sendPassword(page, step, credentials)
      : this.sendReply(page, step, credentials);
  }

  /** The portal's own form never gets the campus-wide password. */
  private atPortal(page: HtmlPage, step: ProviderStep | null): Promise<HtmlPage> {
    if (step?.step === 'unsupported' && step.obstacle !== 'browser-only') throw new SignOnStop(step.obstacle);
    const link = this.pages.portal.findSignOnLink?.(page);
    if (link) return this.pages.get(link.href);
    if (step?.step === 'forward') return this.forward(step);
    if (this.hasTriedHome || findPageState(page) === 'maintenance')
      throw unexpectedPage(page, "the provider's form, or a sign that the login worked");
    this.hasTriedHome = true;
    return this.pages.get(this.rules.homeUrl);
  }

  private forward({ to, startsSecondFactor }: ForwardStep): Promise<HtmlPage> {
    if (to instanceof URL) return this.pages.get(to.href);
    // The assertion is the provider's proof of login, so it has accepted all that was sent.
    if (hasField(to, ASSERTION_FIELDS)) this.awaiting = undefined;
    if (startsSecondFactor) this.requireStudent('code');
    return this.pages.open(submissionOf(to, withoutRemembering(to), mainButton(to)));
  }

  private async sendPassword(
    page: HtmlPage,
    step: PasswordStep,
    { username, password }: Credentials,
  ): Promise<HtmlPage> {
    // With nobody to give the code, the login cannot finish, and the password might trigger a push to the student.
    if (this.rules.asksStudent && !this.rules.ask) this.requireStudent('code');
    if (this.hasSentPassword) throw deadEnd(page);
    const { form, code } = step;
    const needsTick = form.fields.some((field) => field.isShown && asksToAgree(field));
    const filled =
      code || needsTick ? await this.question(page, { step: code ? 'code' : 'consent', form, code }) : undefined;
    const entered = filled?.entered ?? withoutRemembering(form);
    if (step.user) entered.set(step.user, username);
    if (step.password) entered.set(step.password, password);
    const secret = step.password ? (code ? 'password and code' : 'password') : 'user';
    const sent: Sent = { secret, page, form };
    const watch = new DirectAnswerCheck((url) => isNextStep(page.url, url.href));
    const answer = await this.pages.open(submissionOf(form, entered, filled?.button ?? mainButton(form)), {
      isSecret: true,
      guard: watch.note,
      onFormSent: () => {
        this.hasSentPassword = Boolean(step.password);
        this.awaiting = sent;
      },
    });
    if (watch.isDirect(answer)) sent.directAnswer = answer;
    return answer;
  }

  private async sendReply(page: HtmlPage, step: QuestionStep, { username }: Credentials): Promise<HtmlPage> {
    const { form, code, user } = step;
    const { entered, button } = await this.question(page, step);
    if (user && !user.preset) entered.set(user, username);
    this.awaiting = code && { secret: 'code', page, form };
    return this.pages.open(submissionOf(form, entered, button), { isSecret: Boolean(code) });
  }

  /** A provider that asks further has taken the password. */
  private requireStudent(kind: QuestionStep['step']): Ask {
    this.asked.add(kind);
    this.awaiting = undefined;
    if (!this.rules.ask) throw new SignOnStop('input-needed');
    return this.rules.ask;
  }

  private async question(page: HtmlPage, { step, form, code }: QuestionStep): Promise<Filled> {
    const { question, fill } = questionOn(page, step, form, code);
    const reply = await this.requireStudent(step)(question);
    const filled = reply && fill(reply);
    // A refusal needs no answer at the provider: the sign-on just never finishes.
    if (!filled || filled.refuses) throw new SignOnStop('declined');
    // A code that does not fit its boxes cannot be right, and the provider would count it.
    if (code?.boxNames && filled.entered.get(code)?.length !== code.boxNames.length)
      throw new SignOnStop('code-rejected');
    this.remembersDevice ||= filled.remembersDevice;
    return filled;
  }
}
