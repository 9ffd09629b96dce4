// What a page of an identity provider asks for. The form itself says it, so an unknown provider works too.
import { type Obstacle, unsupportedAt } from '../http/single-sign-on.ts';
import { type HtmlPage, textOf } from '../pages/html.ts';
import { isNavigation, isShown } from '../pages/notices.ts';
import {
  asOneChoice,
  type Control,
  type Form,
  formsOn,
  hasField,
  refreshAsForm,
  refreshTarget,
  typedIn,
} from './forms.ts';
import * as words from './provider-words.ts';

export interface PasswordStep {
  step: 'password';
  form: Form;
  /** A provider may ask for name and password on two pages, or for the code on the same. */
  user?: Control;
  password?: Control;
  code?: Control;
}

export interface QuestionStep {
  step: 'code' | 'consent';
  form: Form;
  user?: Control;
  code?: Control;
}

export interface ForwardStep {
  step: 'forward';
  to: Form | URL;
  /** Going on picks the student's only token, which may send them a message. */
  startsSecondFactor?: boolean;
}

export type ProviderStep = PasswordStep | QuestionStep | ForwardStep | { step: 'unsupported'; obstacle: Obstacle };

const NEEDS_BROWSER: ProviderStep = { step: 'unsupported', obstacle: 'browser-only' };

const autocompleteOf = ({ element }: Control): string => element.attribs.autocomplete?.toLowerCase() ?? '';
const says = ({ name, label }: Control, pattern: RegExp): boolean => pattern.test(name) || pattern.test(label);

/** The form's own text, and the headings of its page. */
const promptOf = ({ $ }: HtmlPage, form: Form): string =>
  [...$('h1, h2, h3, legend').not('footer *, nav *'), form.element].map((element) => textOf(element)).join(' ');

const mainTextOf = ({ $ }: HtmlPage): string => textOf($('body')[0], isNavigation);

function roleOf(field: Control): 'user' | 'password' | 'code' | null {
  const autocomplete = autocompleteOf(field);
  const isSecret = field.type === 'password';
  if (autocomplete.includes('one-time-code')) return 'code';
  if (/username|email/.test(autocomplete) || field.type === 'email') return 'user';
  // "Einmalpasswort" is a code, and a text field is never given the password.
  if (says(field, words.CODE_WORDS) && !words.USER_WORDS.test(field.name)) return 'code';
  if (words.ONE_TIME_WORDS.test(field.name) && !/user|benutzer/i.test(field.name)) return 'code';
  if (!isSecret) return says(field, words.USER_WORDS) ? 'user' : null;
  return autocomplete.includes('current-password') || says(field, words.PASSWORD_WORDS) ? 'password' : null;
}

/** Some providers ask for the code in their password field, and say so only around it. */
function isCodeInDisguise(page: HtmlPage, form: Form, field: Control): boolean {
  const saysPassword = words.PASSWORD_WORDS.test(field.label) || autocompleteOf(field).includes('current-password');
  return field.type === 'password' && !saysPassword && words.ONE_TIME_WORDS.test(promptOf(page, form));
}

/** An offer to remember the device under a name is passed over. */
function deviceStep(form: Form): ProviderStep {
  const skip = form.buttons.find((button) => says(button, words.SKIPPING));
  return skip ? { step: 'forward', to: { ...form, buttons: [skip] } } : NEEDS_BROWSER;
}

function typedStep(page: HtmlPage, form: Form): ProviderStep {
  const typed = typedIn(form);
  const [first, second] = typed;
  if (typed.some((field) => says(field, words.BROWSER_ONLY_FIELDS))) return NEEDS_BROWSER;
  if (typed.every((field) => says(field, words.DEVICE_NAME_WORDS) && roleOf(field) !== 'code')) return deviceStep(form);
  if (first && !second && isCodeInDisguise(page, form, first)) return { step: 'code', form, code: first };
  const withRole = (role: ReturnType<typeof roleOf>): Control[] => typed.filter((field) => roleOf(field) === role);
  const [unknownText, unknownSecret] = [false, true].map((isSecret) =>
    withRole(null).find(({ type }) => (type === 'password') === isSecret),
  );
  // A text field and a secret one are name and password, whatever they are called. A secret alone may be anything.
  const password = withRole('password')[0] ?? ((withRole('user')[0] ?? unknownText) && unknownSecret);
  const user = withRole('user')[0] ?? (password && unknownText);
  const others = typed.filter((field) => field !== user && field !== password);
  const isNewPassword =
    withRole('password').length > 1 ||
    (!user && password && autocompleteOf(password) === 'new-password' && others.length > 0);
  const open = others.filter(({ preset, label }) => !preset && !/optional|freiwillig/i.test(label));
  const isProfile = !password && typed.length > 2 && withRole('code').length === 0;
  if (isNewPassword || isProfile || open.length > 1) return NEEDS_BROWSER;
  const code = open[0] ?? withRole('code')[0];
  return password || (user && !code)
    ? { step: 'password', form, user, password, code }
    : { step: 'code', form, user, code };
}

function isConsent(page: HtmlPage, form: Form): boolean {
  // Its button may be a link, or work by script.
  const scripted = [...page.$(form.element).find('a, [type=button], [role=button]')];
  return (
    hasField(form, words.CONSENT_FIELDS) ||
    form.buttons.some((button) => says(button, words.ACCEPTING)) ||
    scripted.some((element) => words.ACCEPTING.test(textOf(element) || (element.attribs.value ?? ''))) ||
    (form.buttons.length + scripted.length > 0 && words.CONSENT_WORDS.test(promptOf(page, form)))
  );
}

/** A tick such as "trust this device" is no token. */
const namesToken = (control: Control): boolean =>
  control.type === 'checkbox' ? /token/i.test(control.name) : says(control, words.TOKEN_CHOICE_WORDS);

function tokenStep({ $ }: HtmlPage, form: Form, shown: Control[]): ProviderStep {
  const ways = form.buttons.filter((button) => !says(button, words.REFUSING) && !says(button, words.SIDE_BUTTONS));
  const hasOneToken = shown.length === 1 && ways.length <= 1 && $(shown[0]?.element).find('option').length <= 1;
  return hasOneToken && shown[0]?.preset
    ? { step: 'forward', to: form, startsSecondFactor: true }
    : { step: 'code', form };
}

/** Null for a form that only a script could fill. */
function untypedStep(page: HtmlPage, form: Form): ProviderStep | null {
  if (hasField(form, words.STORAGE_FIELDS) || hasField(form, /^SAMLRequest$/)) return { step: 'forward', to: form };
  const shown = form.fields.filter((field) => field.isShown);
  const ways = form.buttons.filter((button) => !says(button, words.REFUSING));
  const offersTokens = (controls: Control[]): boolean => !hasField(form, /consent/i) && controls.some(namesToken);
  if (offersTokens(shown)) return tokenStep(page, form, shown);
  // It has only hidden fields, like a page that forwards.
  if (hasField(form, words.PASSKEY_FIELDS) || /webauthn/i.test(form.element.attribs.id ?? ''))
    return { step: 'unsupported', obstacle: 'passkey' };
  if (ways.length > 1 && offersTokens(ways)) return { step: 'code', form };
  if (isConsent(page, form)) return { step: 'consent', form };
  const waitsFor = form.buttons.length > 0 ? [words.SECOND_FACTOR_WORDS, words.APPROVAL_WORDS] : [words.APPROVAL_WORDS];
  if (waitsFor.some((pattern) => pattern.test(mainTextOf(page)))) return { step: 'code', form };
  if (shown.length > 0 || ways.length > 1) return { step: 'consent', form };
  const isBlank = ways.length === 0 && form.fields.every(({ name, preset }) => !preset && !name.startsWith('_eventId'));
  return isBlank && !page.$('body').attr('onload')?.includes('submit') ? null : { step: 'forward', to: form };
}

/** A search box, a choice of language, an error report, or a form that only refuses. */
function isAside({ element, fields, buttons }: Form): boolean {
  const shown = fields.filter((field) => field.isShown);
  const has = (wanted: string): boolean => shown.some(({ type }) => type === wanted);
  if (element.attribs.role === 'search' || /sessionTimeout/.test(element.attribs.id ?? '')) return true;
  if (has('textarea') && !has('password')) return true;
  if (shown.length > 0) return shown.every((field) => says(field, words.SIDE_FIELDS));
  return buttons.length > 0
    ? buttons.every((one) => says(one, words.REFUSING) || says(one, words.SIDE_BUTTONS)) &&
        !fields.some(({ name }) => words.PASSKEY_FIELDS.test(name))
    : fields.length === 0;
}

function stepInForms(page: HtmlPage, forms: Form[]): ProviderStep | undefined {
  const assertion = forms.find((form) => hasField(form, words.ASSERTION_FIELDS) && typedIn(form).length === 0);
  if (assertion) return { step: 'forward', to: assertion };
  if ([...page.$(words.BROWSER_ONLY_MARKS)].some((mark) => isShown(mark))) return NEEDS_BROWSER;
  const asking = forms.filter((form) => !isAside(form));
  const typed = asking.filter((form) => typedIn(form).length > 0).map((form) => typedStep(page, form));
  if (typed.length > 0) return typed.find((one) => one.step === 'password' && one.password) ?? typed[0];
  const untyped = asking.flatMap((form) => untypedStep(page, form) ?? []);
  const choice = asOneChoice(asking);
  return untyped.find((one) => one.step !== 'forward') ?? (choice ? { step: 'code', form: choice } : untyped[0]);
}

export function formOf(step: ProviderStep | null | undefined): Form | undefined {
  if (!step || step.step === 'unsupported') return undefined;
  if (step.step !== 'forward') return step.form;
  return step.to instanceof URL ? undefined : step.to;
}

/** Null for a page that asks for nothing and leads nowhere. */
export function stepOn(page: HtmlPage): ProviderStep | null {
  const forms = formsOn(page);
  const step = stepInForms(page, forms);
  const form = formOf(step);
  const scripts = page.$('script').text();
  const obstacle =
    [new URL(page.url), ...(form ? [form] : forms).map(({ action }) => action)].map(unsupportedAt).find(Boolean) ??
    (/\$Config\s*=/.test(scripts) ? 'entra' : !step && /['"/]nidp\//.test(scripts) ? 'netiq' : null);
  if (obstacle) return { step: 'unsupported', obstacle };
  if (step && (step.step !== 'forward' || (form && hasField(form, words.ASSERTION_FIELDS)))) return step;
  if (/navigator\.credentials\.get/.test(scripts)) return { step: 'unsupported', obstacle: 'passkey' };
  // The student says when they have approved, so nothing is polled.
  const waiting = !step && words.APPROVAL_WORDS.test(mainTextOf(page)) && refreshAsForm(page);
  if (waiting) return { step: 'code', form: waiting };
  const target = refreshTarget(page);
  return step ?? (target && { step: 'forward', to: target });
}
