import type { JSX } from 'preact';
import type { ProblemCode } from '../../api/problem.ts';
import { now } from '../../data/state.ts';
import { accountText } from '../../i18n/de/account.ts';
import { ownCalendarText as text } from '../../i18n/de/own-calendars.ts';
import { sealingText } from '../../i18n/de/sealing.ts';
import { problemMessage } from '../../i18n/problem-messages.ts';
import { isEmpty } from '../../sync/timetable/calendar-store.ts';
import { fetchCalendar, isSealingProblem } from '../../sync/timetable/fetch-calendar.ts';
import { changeWay } from '../../sync/timetable/personal-plan.ts';
import { useAction } from '../../ui/hooks/use-action.ts';
import { isAboutPage, ReportButton } from '../../ui/report/ReportButton.tsx';
import { Notice, ProblemNotice } from '../../ui/status/Notice.tsx';
import type { OwnCalendar } from '../../vault/records.ts';
import { describeAge, describeSkippedIn } from './calendar-labels.ts';
import { explainLoginProblem, LoginCalendarReport, waitsForSignIn } from './LoginCalendar.tsx';
import { accessTo, forgetDamagedCalendars, type OwnCalendars } from './own-calendars.ts';
import { ProxyQuestion } from './ProxyQuestion.tsx';

export const CALENDARS_PATH = '/stundenplan/quellen';

interface CalendarProblemsProps {
  campusId: string;
  calendar: OwnCalendar;
}

const explainAddressProblem = (problem: ProblemCode): string =>
  text.address.problems[problem] ?? `${problemMessage(problem).title}.`;

/** Says why the calendar is older than it should be, and asks the student where their answer would help. */
function OutdatedNotice({ campusId, calendar }: CalendarProblemsProps): JSX.Element | null {
  const { name, cameBackEmpty } = calendar;
  const problem = waitsForSignIn(campusId, calendar) ? 'password-needed' : calendar.failure;
  const allowProxy = useAction(() => changeWay(accessTo(campusId), calendar, { mayUseProxy: true }));
  // Without stored certificates, the next fetch trusts those that the server names.
  const trust = useAction(() => changeWay(accessTo(campusId), calendar, { certificates: undefined }));
  const explain = calendar.address ? explainAddressProblem : explainLoginProblem;
  const cause = problem && problem !== 'offline' ? explain(problem) : cameBackEmpty && text.cameBackEmpty;
  if (!cause) return null;
  const message = text.kept(name, describeAge(calendar, now.value), cause);
  if (!calendar.address) return <Notice icon="clock" message={message} />;
  if (problem && isSealingProblem(problem))
    return <ProxyQuestion problem={problem} title={message.title} agree={allowProxy} />;
  return (
    <Notice icon="clock" message={message}>
      {problem === 'trust-changed' && (
        <button type="button" class="button" aria-busy={trust.busy} onClick={trust.run}>
          {sealingText.trust}
        </button>
      )}
    </Notice>
  );
}

function CalendarProblems({ campusId, calendar }: CalendarProblemsProps): JSX.Element {
  const { name, address, plan, failure: problem } = calendar;
  const skipped = describeSkippedIn(plan);
  return (
    <>
      <OutdatedNotice campusId={campusId} calendar={calendar} />
      {address && isAboutPage(problem) && (
        <ReportButton
          code={problem}
          gather={() =>
            fetchCalendar(campusId, { ...calendar, address, withPage: true }).then(() => ({ kind: 'calendar' }))
          }
        />
      )}
      {calendar.student && problem && isAboutPage(problem) && (
        <LoginCalendarReport campusId={campusId} code={problem} />
      )}
      {skipped && <Notice icon="alert" message={text.skipped(name, skipped)} />}
    </>
  );
}

export function DamagedCalendars({ campusId }: { campusId: string }): JSX.Element {
  const { run } = useAction(() => forgetDamagedCalendars(campusId));
  return (
    <Notice icon="alert" message={text.damaged}>
      <button type="button" class="button" onClick={run}>
        {accountText.understood}
      </button>
    </Notice>
  );
}

interface CalendarNoticesProps {
  campusId: string;
  own: OwnCalendars;
  /** Another notice already says that the phone is offline. */
  isOfflineShown: boolean;
}

/** Names each calendar that is locked, older than it should be, or not whole. */
export function CalendarNotices({ campusId, own, isOfflineShown }: CalendarNoticesProps): JSX.Element {
  const { calendars, isLocked, areLocked, isDamaged } = own;
  return (
    <>
      {!isOfflineShown && calendars.some(({ failure }) => failure === 'offline') && (
        <div class="notices said-in-header">
          <ProblemNotice problem="offline" />
        </div>
      )}
      {isDamaged && <DamagedCalendars campusId={campusId} />}
      {(areLocked || (isLocked && !isEmpty(own))) && (
        <Notice icon="lock" message={areLocked ? text.locked : text.notYetLocked}>
          <a class="button" href={CALENDARS_PATH}>
            {accountText.unlock}
          </a>
        </Notice>
      )}
      {calendars.map((calendar) => (
        <CalendarProblems key={calendar.id} campusId={campusId} calendar={calendar} />
      ))}
    </>
  );
}
