// What the rest of the project knows of a grade system. Each system fills this in, in its `entry.ts`.
import type { Distribution, RegisteredExam } from '@hftl/shared/protocol/results';
import type { GradeSite } from '@hftl/shared/protocol/sealed';
import type { Element } from 'domhandler';
import type { Transport } from '../http/transport.ts';
import type { HtmlPage } from '../pages/html.ts';
import type { PageState } from '../pages/page-state.ts';
import type { PlanSheet } from '../pages/plan-sheet.ts';
import type { Cell, Row } from '../pages/table.ts';
import type { GradeSystem } from '../results/grade-system.ts';
import type { ListedResult } from '../results/values.ts';
import type { CampusWords } from '../results/vocabulary.ts';
import type { LoginMethod } from './login-method.ts';

/** A system's `system.ts` exports this as `connect`. The phone's script for that system is built from it. */
export type Connect = (transport: Transport, site: GradeSite, loginMethod: LoginMethod) => GradeSystem;

/** Reads one saved page, for `parse` and `doctor`. */
export interface PageReaders {
  state(page: HtmlPage): PageState | null;
  results(page: HtmlPage, words?: CampusWords): ListedResult[];
  distribution(page: HtmlPage): Distribution;
  exams(page: HtmlPage, words?: CampusWords): RegisteredExam[];
  /** Only for a system that holds each student's own timetable. */
  timetable?(page: HtmlPage): PlanSheet;
}

/** A table under one header, with the field that each column is known or guessed to hold. */
export interface ReportedList {
  rows: Row[];
  columns: { heading: Cell; known?: string; guessed?: string }[];
}

/** A piece of an element's text. A "line" names an area. A "fixed" text says nothing about the student. */
export interface TextPart {
  field: 'fixed' | 'number' | 'line' | 'title' | 'grade' | 'credits' | 'status' | 'remark';
  text: string;
  /** Only some cells of its column have this part. A placeholder would show which, so it is left out when masked. */
  isOptional?: boolean;
}

/** What a report must leave in a page, so that the system's readers still find their way. All else is masked. */
export interface ReportMarkup {
  /** The words of addresses, classes and ids, with spaces between them. */
  words: string;
  /** The parameters whose values name a page. */
  routingParameters: string[];
  /** Parameters whose value is a list of names and values. The names stay. */
  nestedParameters?: string[];
  /** Attributes with data that its readers need. Their digits and unknown words are masked. */
  dataAttributes?: string[];
  /** A class that starts like this stays, even if it goes on with an unknown word. */
  classPrefixes?: string[];
  /** The headings of its lists of results, where they are not the usual ones. */
  headings?: Record<string, readonly string[]>;
  /** What stands in for an image's `alt`. Undefined drops it. */
  maskAlt?(text: string): string | undefined;
  /** A link's `title` is masked like a text, and not dropped. */
  keepsLinkTitles?: boolean;
  /** Whether its readers know this status, beyond the words that all systems share. */
  isStatus?(text: string): boolean;
  /**
   * For a system whose cells do not each hold what their heading says: the parts of every text that may be kept.
   * It may also take out of the page what would give away a field that is not `ticked`.
   */
  describe?(page: HtmlPage, lists: ReportedList[], ticked: readonly string[]): Map<Element, TextPart[]>;
}

/** How `doctor` recognises a portal, on its own pages and in a home page's links. */
export interface PortalSigns {
  /** In a host, a folder, a link's text or a page's title. */
  word: RegExp;
  /** The part of a path that only this system has; what stands before it is the portal. */
  path: RegExp;
  /** Elements of its own pages. */
  marks: string;
}

/** Lets `doctor` propose a profile for this system. */
export interface Discovery extends PortalSigns {
  /** Such an address may be a link that does something, so `doctor` does not open it. */
  isOwnAddress(url: URL): boolean;
  /** Opens only the portal's start, and gives the origin at which students sign in. */
  findLoginOrigin(transport: Transport, siteUrl: string): Promise<string>;
}

export interface SystemEntry {
  /** As students know it. */
  name: string;
  /** The app then asks students to compare their results with the portal. */
  isExperimental(site: GradeSite): boolean;
  /** Cuts any address that an operator may paste down to the `url` that `connect` expects. */
  toSiteUrl(address: string): string;
  /** Says why an address cannot be this system's. */
  findAddressFault(address: string): string | undefined;
  /** The page at which a person enters the portal in a browser. */
  portalAddress(site: GradeSite): string;
  connect: Connect;
  isOwnPage(page: HtmlPage): boolean;
  /** QIS and HISinOne have none. They share their addresses with LSF, so `doctor` tells the three apart together. */
  discovery?: Discovery;
  read: PageReaders;
  /** Of the pages of one sign-in that hold a list, those that `doctor` describes. By default all. */
  listsAmong?<Page>(pages: Page[]): Page[];
  /** The exports of its `words.ts`. A profile can extend the tables among them. */
  words: object;
  report: ReportMarkup;
}
