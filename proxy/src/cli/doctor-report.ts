// `hftl-app doctor REPORT` reads a report's page as the app would. It contacts no campus.
import { AppError } from '@hftl/shared/protocol/errors';
import { adviceFor } from '../doctor/advice.ts';
import type { Report } from '../doctor/report-file.ts';
import type { Profile } from '../profiles/schema.ts';
import { describePage } from './findings.ts';
import { UNKNOWN_URL } from './page-kinds.ts';
import { isPageKind, LIST_KINDS, tryParse } from './parse.ts';

/** Returns false while the page cannot be read, or if the report cannot show whether it can. */
export function examineReport({ facts, page: text }: Report, profile: Profile | undefined): boolean {
  const { version, campus, request, error, kept } = facts;
  const kind = isPageKind(facts.kind) ? facts.kind : 'page';
  console.log(`A report on ${request ?? kind} at "${campus}", from version ${version}.`);
  console.log(
    error
      ? `It names this error (${error.code}): ${error.message}`
      : 'It names no error: the student doubts what was read.',
  );
  console.log(profile ? `Read with the profile "${profile.id}".` : 'Read without a profile. Name yours with --campus.');
  if (!text.trim()) {
    console.log('It holds no page. Run doctor on the profile to try the campus itself.');
    return false;
  }
  const page = { url: UNKNOWN_URL, text };
  const outcome = tryParse(kind, page, profile);
  const findings = describePage(kind, page, profile, kept);
  if (!(outcome instanceof AppError)) console.log(`ok: the page can be read as "${kind}".`);
  else {
    const verdict = outcome.message === error?.message ? 'The fault repeats.' : 'That is not the reported fault.';
    console.log(`FAILED (${outcome.code}): ${outcome.message} ${verdict}`);
  }
  for (const line of findings) console.log(line);
  // Masked words cannot show a notice, a date or a headline, so only a list's headings can be mended from a report.
  if (!LIST_KINDS.includes(kind) || findings.length === 0) {
    if (error) console.log(adviceFor(error));
    console.log(`The page's words are masked. To see them, run doctor on the profile${request ? '' : ' with --user'}.`);
  }
  return !(outcome instanceof AppError) && (!error || LIST_KINDS.includes(kind));
}
