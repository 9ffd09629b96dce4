import type { Credentials, ListHint, MissingList } from '@hftl/shared/protocol/grade-check';
import type { PersonalPlan } from '@hftl/shared/protocol/own-calendar';
import type { Distribution, RegisteredExam, Transcript } from '@hftl/shared/protocol/results';
import type { Day } from '@hftl/shared/time/days';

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
  /** Counts up with each check. A system that cannot open every page each time lets them take turns by it. */
  round?: number;
}

/** What an exam system offers. Each call signs in, reads and signs out. */
export interface GradeSystem {
  /** Only looks for the login form, and throws where there is none. */
  probe(): Promise<unknown>;
  transcript(credentials: Credentials, options?: TranscriptOptions): Promise<FoundTranscript>;
  distribution(credentials: Credentials, id: string): Promise<Distribution>;
  exams(credentials: Credentials): Promise<RegisteredExam[]>;
  /** The student's own timetable, where the portal holds one. It has `read.timetable` in its entry too. */
  timetable?(credentials: Credentials, today: Day): Promise<PersonalPlan>;
  /** Ends the kept session of a single sign-on, and says whether that worked. */
  signOff(): Promise<boolean>;
  /** Takes the last session's secrets out of a page or an address, before it goes into an answer or a report. */
  withoutSecrets?(text: string): string;
}
