// What a page of an identity provider asks for. The form itself says it, so an unknown provider works too.
// A token here is what gives the student a second factor, such as an app or a phone number.
import { type Obstacle, unsupportedAt } from '../http/single-sign-on.ts';
import { type HtmlPage, readHtml, textOf } from '../pages/html.ts';
import { isNavigation, isShown } from '../pages/notices.ts';
import * as words from './field-words.ts';
import {
  asOneChoice,
  type Control,
  type Form,
  hasField,
  presetIn,
  refreshAsForm,
  refreshTarget,
  says,
  typedIn,
} from './forms.ts';
import * as markup from './provider-markup.ts';
import { scriptedFormsOn } from './scripted-forms.ts';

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
const NEEDS_PASSKEY: ProviderStep = { step: 'unsupported', obstacle: 'passkey' };

const autocompleteOf = ({ element }: Control): string => element.attribs.autocomplete?.toLowerCase() ?? '';
/** A name such as `login_code`, or a prompt whose last word is "Code". */
const ENDS_IN_CODE = /[^a-z]code$/i;
const namesOneTimeCode = (text: string): boolean =>
  ENDS_IN_CODE.test(text) || words.CODE_FIELD.meaningOf(text) === 'one-time';

/** The form's own text, and the headings of its page. */
const promptOf = ({ $ }: HtmlPage, form: Form): string =>
  [...$('h1, h2, h3, legend').not('footer *, nav *'), form.element].map((element) => textOf(element)).join(' ');

const mainTextOf = ({ $ }: HtmlPage): string => textOf($('body')[0], isNavigation);

function fieldPurpose(field: Control): 'user' | 'password' | 'code' | null {
  const autocomplete = autocompleteOf(field);
  const isSecret = field.type === 'password';
  if (field.boxNames || autocomplete.includes('one-time-code')) return 'code';
  if (/username|email/.test(autocomplete) || field.type === 'email') return 'user';
  // "Einmalpasswort" is a code, and a text field is never given the password.
  if (says(field, words.CODE_FIELD) && !words.USER_FIELD.matches(field.name)) return 'code';
  if (namesOneTimeCode(field.name) && words.USER_FIELD.meaningOf(field.name) !== 'user') return 'code';
  if (!isSecret) return says(field, words.USER_FIELD) ? 'user' : null;
  return autocomplete.includes('current-password') || says(field, words.PASSWORD_FIELD) ? 'password' : null;
}

/** Some providers ask for the code in their password field, and say so only around it. */
function isCodeInPasswordField(page: HtmlPage, form: Form, field: Control): boolean {
  const saysPassword = words.PASSWORD_FIELD.matches(field.label) || autocompleteOf(field).includes('current-password');
  return field.type === 'password' && !saysPassword && namesOneTimeCode(promptOf(page, form));
}

/** privacyIDEA's own login form names its password field `otp`. Only the label says what it is for. */
function findPasswordNamedAsCode(typed: Control[]): Control | undefined {
  const [user, secret, further] = typed;
  if (!user || fieldPurpose(user) !== 'user' || secret?.type !== 'password' || further) return undefined;
  return words.PASSWORD_FIELD.matches(secret.label) && !words.CODE_FIELD.matches(secret.label) ? secret : undefined;
}

/** Skips an offer to remember the device under a name. */
function deviceStep(form: Form): ProviderStep {
  const skip = form.buttons.find((button) => says(button, words.SKIP_BUTTON));
  return skip ? { step: 'forward', to: { ...form, buttons: [skip] } } : NEEDS_BROWSER;
}

function typedStep(page: HtmlPage, form: Form): ProviderStep {
  const typed = typedIn(form);
  const [first, second] = typed;
  if (typed.some((field) => says(field, words.BROWSER_ONLY_FIELD))) return NEEDS_BROWSER;
  // Only a script knows where the code of boxes without any name must go.
  if (typed.some(({ name, boxNames }) => !name && boxNames?.includes(''))) return NEEDS_BROWSER;
  if (typed.every((field) => says(field, words.DEVICE_NAME_FIELD) && fieldPurpose(field) !== 'code'))
    return deviceStep(form);
  if (first && !second && isCodeInPasswordField(page, form, first)) return { step: 'code', form, code: first };
  const withPurpose = (role: ReturnType<typeof fieldPurpose>): Control[] =>
    typed.filter((field) => fieldPurpose(field) === role);
  const [unknownText, unknownSecret] = [false, true].map((isSecret) =>
    withPurpose(null).find(({ type }) => (type === 'password') === isSecret),
  );
  // A text field and a secret one are name and password, whatever they are called. A secret alone may be anything.
  const password =
    withPurpose('password')[0] ??
    findPasswordNamedAsCode(typed) ??
    ((withPurpose('user')[0] ?? unknownText) && unknownSecret);
  const user = withPurpose('user')[0] ?? (password && unknownText);
  const others = typed.filter((field) => field !== user && field !== password);
  const isNewPassword =
    withPurpose('password').length > 1 ||
    (!user && password && autocompleteOf(password) === 'new-password' && others.length > 0);
  const open = others.filter((field) => !field.preset && !says(field, words.OPTIONAL_FIELD));
  const isProfile = !password && typed.length > 2 && withPurpose('code').length === 0;
  if (isNewPassword || isProfile || open.length > 1) return NEEDS_BROWSER;
  const code = open[0] ?? withPurpose('code').find((field) => field !== password);
  return password || (user && !code)
    ? { step: 'password', form, user, password, code }
    : { step: 'code', form, user, code };
}

function isConsent(page: HtmlPage, form: Form): boolean {
  // The button to agree may be a link, or work by script.
  const scripted = [...page.$(form.element).find('a, [type=button], [role=button]')];
  const prompt = promptOf(page, form);
  const isQuestion = form.buttons.length > 1 || (form.buttons.length > 0 && prompt.includes('?'));
  return (
    hasField(form, markup.CONSENT_FIELDS) ||
    form.buttons.some((button) => says(button, words.ACCEPT_BUTTON) || says(button, words.REMEMBER)) ||
    (isQuestion && words.REMEMBER.meaningOf(prompt) === 'device') ||
    scripted.some((element) => words.ACCEPT_BUTTON.matches(textOf(element) || (element.attribs.value ?? ''))) ||
    (form.buttons.length + scripted.length > 0 && words.CONSENT_TEXT.meaningOf(prompt) === 'consent')
  );
}

/** A tick such as "trust this device" is no token. */
const namesToken = (control: Control): boolean =>
  control.type === 'checkbox' ? markup.TOKEN_BOXES.test(control.name) : says(control, words.TOKEN_CHOICE);

function tokenStep({ $ }: HtmlPage, form: Form, shown: Control[]): ProviderStep {
  const ways = form.buttons.filter((button) => !says(button, words.REFUSE_BUTTON) && !says(button, words.SIDE_BUTTON));
  const hasOneToken = shown.length === 1 && ways.length <= 1 && $(shown[0]?.element).find('option').length <= 1;
  return hasOneToken && shown[0]?.preset
    ? { step: 'forward', to: form, startsSecondFactor: true }
    : { step: 'code', form };
}

/** For a form with a button for each method. The student chooses only where several remain that the app can use. */
function methodStep(form: Form): ProviderStep {
  const buttons = form.buttons.filter(({ label }) => words.METHOD.meaningOf(label) !== 'browser-bound');
  const ways = buttons.filter((button) => !says(button, words.REFUSE_BUTTON));
  const password = ways.find(({ label }) => words.METHOD.meaningOf(label) === 'password');
  if (password) return { step: 'forward', to: { ...form, buttons: [password] } };
  if (ways.length > 1) return { step: 'code', form: { ...form, buttons } };
  return ways.length > 0 ? { step: 'forward', to: { ...form, buttons }, startsSecondFactor: true } : NEEDS_PASSKEY;
}

/** A passkey form has only hidden fields, and must not be taken for one that just forwards. */
function asksForPasskey(form: Form): boolean {
  const challenges = form.fields.filter(({ name }) => markup.PASSKEY_CHALLENGE_FIELDS.test(name));
  if (challenges.length > 0) return challenges.some(({ preset }) => preset);
  return hasField(form, markup.PASSKEY_FIELDS) || /webauthn/i.test(form.element.attribs.id ?? '');
}

/** Null for a form that only a script could fill. */
function untypedStep(page: HtmlPage, form: Form): ProviderStep | null {
  if (hasField(form, markup.STORAGE_FIELDS) || hasField(form, /^SAMLRequest$/)) return { step: 'forward', to: form };
  const shown = form.fields.filter((field) => field.isShown);
  const ways = form.buttons.filter((button) => !says(button, words.REFUSE_BUTTON));
  const offersTokens = (controls: Control[]): boolean => !hasField(form, /consent/i) && controls.some(namesToken);
  if (offersTokens(shown)) return tokenStep(page, form, shown);
  if (presetIn(form, 'mode') === 'push') return { step: 'code', form };
  if (asksForPasskey(form)) return NEEDS_PASSKEY;
  if (ways.some(({ name }) => markup.METHOD_FIELDS.test(name))) return methodStep(form);
  if (ways.length > 1 && offersTokens(ways)) return { step: 'code', form };
  if (isConsent(page, form)) return { step: 'consent', form };
  const waitsFor =
    form.buttons.length > 0 ? [words.SECOND_FACTOR_HINT, words.APPROVAL_PROMPT] : [words.APPROVAL_PROMPT];
  if (waitsFor.some((table) => table.matches(mainTextOf(page)))) return { step: 'code', form };
  if (shown.length > 0 || ways.length > 1) return { step: 'consent', form };
  const isBlank = ways.length === 0 && form.fields.every(({ name, preset }) => !preset && !name.startsWith('_eventId'));
  return isBlank && !page.$('body').attr('onload')?.includes('submit') ? null : { step: 'forward', to: form };
}

/** A search box, a choice of language, an error report, or a form that only refuses. */
function isUnrelatedForm({ element, fields, buttons }: Form): boolean {
  if (buttons.some(({ name }) => markup.METHOD_FIELDS.test(name))) return false;
  const shown = fields.filter((field) => field.isShown);
  const has = (wanted: string): boolean => shown.some(({ type }) => type === wanted);
  if (element.attribs.role === 'search' || /sessionTimeout/.test(element.attribs.id ?? '')) return true;
  if (has('textarea') && !has('password')) return true;
  if (shown.length > 0) return shown.every((field) => says(field, words.SIDE_FIELD));
  return buttons.length > 0
    ? buttons.every((one) => says(one, words.REFUSE_BUTTON) || says(one, words.SIDE_BUTTON)) &&
        !fields.some(({ name }) => markup.PASSKEY_FIELDS.test(name))
    : fields.length === 0;
}

function stepInForms(page: HtmlPage, forms: Form[]): ProviderStep | undefined {
  const assertion = forms.find((form) => hasField(form, markup.ASSERTION_FIELDS) && typedIn(form).length === 0);
  if (assertion) return { step: 'forward', to: assertion };
  if ([...page.$(markup.BROWSER_ONLY_MARKS)].some((mark) => isShown(mark))) return NEEDS_BROWSER;
  const asking = forms.filter((form) => !isUnrelatedForm(form));
  const typed = asking.filter((form) => typedIn(form).length > 0).map((form) => typedStep(page, form));
  if (typed.length > 0) return typed.find((one) => one.step === 'password' && one.password) ?? typed[0];
  const untyped = asking.flatMap((form) => untypedStep(page, form) ?? []);
  const choice = asOneChoice(asking);
  return untyped.find((one) => one.step !== 'forward') ?? (choice ? methodStep(choice) : untyped[0]);
}

export function formOf(step: ProviderStep | null | undefined): Form | undefined {
  if (!step || step.step === 'unsupported') return undefined;
  if (step.step !== 'forward') return step.form;
  return step.to instanceof URL ? undefined : step.to;
}

function findStep(page: HtmlPage, forms: Form[]): ProviderStep | null {
  const step = stepInForms(page, forms);
  const form = formOf(step);
  const scripts = page.$('script').text();
  const obstacle =
    [new URL(page.url), ...(form ? [form] : forms).map(({ action }) => action)].map(unsupportedAt).find(Boolean) ??
    (/\$Config\s*=/.test(scripts) ? 'entra' : !step && /['"/]nidp\//.test(scripts) ? 'netiq' : null);
  if (obstacle) return { step: 'unsupported', obstacle };
  if (step && (step.step !== 'forward' || (form && hasField(form, markup.ASSERTION_FIELDS)))) return step;
  if (/navigator\.credentials\.get/.test(scripts)) return NEEDS_PASSKEY;
  // The student says when they have approved, so nothing is polled.
  const waiting = !step && words.APPROVAL_PROMPT.matches(mainTextOf(page)) && refreshAsForm(page);
  if (waiting) return { step: 'code', form: waiting };
  const target = refreshTarget(page);
  return step ?? (target && { step: 'forward', to: target });
}

/** The form that a browser without scripts would offer to go on with, as Keycloak does after Kerberos has failed. */
function stepInNoscript({ $, source }: HtmlPage): ProviderStep | null {
  if ($('noscript').length === 0) return null;
  const page = readHtml({ ...source, text: source.text.replace(/<\/?noscript\b[^>]{0,200}>/gi, '') });
  const step = stepInForms(page, scriptedFormsOn(page));
  return step?.step === 'forward' && formOf(step)?.isPost ? step : null;
}

/** Null for a page that asks for nothing and leads nowhere. */
export function stepOn(page: HtmlPage): ProviderStep | null {
  const forms = scriptedFormsOn(page);
  const step = findStep(page, forms) ?? stepInNoscript(page);
  const anotherWay = step === NEEDS_PASSKEY && forms.find((form) => hasField(form, markup.ANOTHER_WAY_FIELD));
  return anotherWay ? { step: 'forward', to: anotherWay } : step;
}
