// Between the walk through a single sign-on and the student, who answers what the walk may not.

export type QuestionInput =
  | { type: 'code' }
  | { type: 'tick'; label: string; isRequired: boolean; isTicked: boolean }
  /** `chosen` is the provider's own preset, or -1. */
  | { type: 'choice'; label: string; options: string[]; chosen: number };

/** All of it is the provider's text. */
export interface Question {
  kind: 'code' | 'consent';
  host: string;
  lines: string[];
  /** Terms that are only linked. */
  links: { label: string; url: string }[];
  inputs: QuestionInput[];
  /** `refuses` needs no input filled in. An empty label stands for "confirm". */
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
  /** While they last, a check needs neither password nor code. */
  cookies?: string;
  /** An address of the provider without its query, from which the sign-out is found. */
  page?: string;
}
