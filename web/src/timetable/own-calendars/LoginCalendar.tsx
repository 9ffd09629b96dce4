// What the screens say about the timetable that comes with the login, while the phone has no copy of it.
import type { Campus } from '@hftl/shared/protocol/about';
import type { JSX } from 'preact';
import type { ProblemCode } from '../../api/problem.ts';
import { vaultViewOf } from '../../data/vault-views.ts';
import { commonText } from '../../i18n/de/common.ts';
import { ownCalendarText } from '../../i18n/de/own-calendars.ts';
import { problemMessage } from '../../i18n/problem-messages.ts';
import { isLoginCalendar, isLoginCalendarCurrent } from '../../sync/timetable/login-calendar.ts';
import { ListRow } from '../../ui/controls/ListRow.tsx';
import { useAction } from '../../ui/hooks/use-action.ts';
import { isAboutPage, ReportButton } from '../../ui/report/ReportButton.tsx';
import { Notice } from '../../ui/status/Notice.tsx';
import type { OwnCalendar } from '../../vault/records.ts';
import { fetchLoginCalendar, type OwnCalendars } from './own-calendars.ts';

/** Passwords, codes and new certificates are all asked for beside the grades. */
export const explainLoginProblem = (problem: ProblemCode): string =>
  /^(password-needed|login-rejected|checks-paused|trust-changed|sign-on-)/.test(problem)
    ? ownCalendarText.login.signInFirst
    : `${problemMessage(problem).title}.`;

/** True if this is the login's timetable, and the app has no password to renew it with. */
export function waitsForSignIn(campusId: string, calendar: OwnCalendar): boolean {
  const state = vaultViewOf(campusId).state.value;
  const canSignIn = state.phase === 'opening' || (state.phase === 'open' && state.hasPassword);
  return isLoginCalendar(calendar) && !isLoginCalendarCurrent(calendar) && !canSignIn;
}

export function LoginCalendarReport({ campusId, code }: { campusId: string; code: ProblemCode }): JSX.Element {
  return (
    <ReportButton
      code={code}
      gather={(typed) => fetchLoginCalendar(campusId, { tapped: true, typed }).then(() => ({ kind: 'calendar' }))}
    />
  );
}

export function LoginCalendar({ campus, own }: { campus: Campus; own: OwnCalendars }): JSX.Element | null {
  const text = ownCalendarText.login;
  const { run, busy } = useAction(() => fetchLoginCalendar(campus.id, { tapped: true }));
  const { id, timetableInPortal: name, personalCalendar } = campus;
  if (!name || own.isLocked || own.calendars.some(isLoginCalendar)) return null;
  const state = vaultViewOf(id).state.value;
  const outcome = state.phase === 'open' ? state.records.account?.timetableOutcome : undefined;
  const isLoading = busy || own.loading;
  const problem = outcome === 'empty' || outcome === 'stored' ? undefined : outcome;
  const row =
    state.phase === 'open'
      ? { detail: isLoading ? commonText.loading : text.tapToLoad, onClick: run }
      : { detail: text.signInFirst, href: '/noten' };
  return (
    <>
      {!isLoading && outcome === 'empty' && (
        <Notice icon="calendar" message={text.empty(name, personalCalendar?.system === 'rapla')} />
      )}
      {!isLoading && problem && (
        <Notice icon="alert" message={{ title: text.failed(name), advice: explainLoginProblem(problem) }}>
          {isAboutPage(problem) && <LoginCalendarReport campusId={id} code={problem} />}
        </Notice>
      )}
      <div class="list">
        <ListRow icon="refresh" title={text.title(name)} {...row} />
      </div>
    </>
  );
}
