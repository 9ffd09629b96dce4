// What a single sign-on asks the student beyond the password, such as a one-time code or a consent, and the reply.

export type QuestionInput =
  /** `length` is set where the provider has a box for each character. */
  | { type: 'code'; length?: number }
  | { type: 'tick'; label: string; isRequired: boolean; isTicked: boolean; remembersDevice: boolean }
  /** `chosen` is the provider's own preset, or -1. */
  | { type: 'choice'; label: string; options: string[]; chosen: number };

/** One page of the identity provider. All texts are the provider's own. */
export interface Question {
  kind: 'code' | 'consent';
  host: string;
  lines: string[];
  /** Terms that are only linked. */
  links: { label: string; url: string }[];
  inputs: QuestionInput[];
  /** A button that `refuses` works without any input filled in. An empty label stands for "confirm". */
  buttons: { label: string; refuses: boolean }[];
}

/** For each input the code, the tick or the option's index; and the button's index. */
export interface Reply {
  values: (string | boolean | number)[];
  button: number;
}

/** Gives null where the student does not want to go on. */
export type Ask = (question: Question) => Promise<Reply | null>;

/** What a device remembers of a provider that asked for more than the password. */
export interface ProviderSession {
  /** The cookies of the provider's session. While they are valid, a check needs neither password nor code. */
  cookies?: string;
  /** An address of the provider without its query, from which the sign-out is found. */
  page?: string;
  /** Cookies with a date of expiry. In these the provider notes a consent, or a device that it trusts. */
  lastingCookies?: string;
  /** Set while the lasting cookies spare the student every question. A background check may then send the password. */
  passwordSuffices?: boolean;
}
