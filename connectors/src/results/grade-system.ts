import type { Credentials, ListHint, MissingList } from '@hftl/shared/protocol/grade-check';
import type { Distribution, RegisteredExam, Transcript } from '@hftl/shared/protocol/results';

export interface FoundTranscript extends Transcript {
  /** Where the lists were found. The next call can pass it back and skip the menus. */
  hint: ListHint;
  /** Left out where every list was read. */
  missing?: MissingList[];
}

export interface TranscriptOptions {
  hint?: ListHint;
  /** Gives the lists that could be read and names the others, in place of failing. */
  partial?: boolean;
}

/** What an exam system offers. Each call signs in, reads and signs out. */
export interface GradeSystem {
  /** Only looks for the login form, and throws where there is none. */
  probe(): Promise<unknown>;
  transcript(credentials: Credentials, options?: TranscriptOptions): Promise<FoundTranscript>;
  distribution(credentials: Credentials, id: string): Promise<Distribution>;
  exams(credentials: Credentials): Promise<RegisteredExam[]>;
  /** Ends the kept session of a single sign-on, and says whether that worked. */
  signOff(): Promise<boolean>;
}
