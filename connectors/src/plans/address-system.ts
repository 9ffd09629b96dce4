// What the server and the phone need from a system whose students each paste an address of their own. Checking the
// address, sealing, storing and change notices are built on this alone. `timetables/registry.ts` lists the systems.
import type { Day } from '@hftl/shared/time/days';
import type { Page } from '../http/transport.ts';
import type { HtmlPage } from '../pages/html.ts';
import type { PlanSheet } from '../pages/plan-sheet.ts';

/** With no field at all, any address at the profile's origins is fetched and read as an iCalendar file. */
export interface AddressSystem {
  /** The only paths that may be asked for, also after a redirect. */
  path?: RegExp;
  /** Addresses that differ only in these query parameters are one calendar. */
  viewParameters?: string[];
  /** So are those that differ only in this part of their path. Older phones cannot read a lookbehind in it. */
  viewPath?: RegExp;
  /** For a system that shows its plans as web pages. */
  pages?: PlanPageSystem;
}

/** A system's `plan-pages.ts` exports this as `planPages`. The phone's script for that system is built from it. */
export interface PlanPageSystem {
  /** The iCalendar export that belongs to a pasted address, which is tried first. Undefined for any other address. */
  exportOf(address: URL): URL | undefined;
  /** The pages of the coming months, in order. It throws if one of them fails. No error may quote the address. */
  fetch(open: (address: URL) => Promise<Page>, address: URL, today: Day): Promise<Page[]>;
  /** The weeks or months on one page. Empty if the page is not of this system. */
  read(page: HtmlPage, today: Day): PlanSheet[];
  /** The words of the classes that `read` goes by. A student's report masks all others. */
  markupWords: string;
}
