import type { PersonalCalendar } from '@hftl/shared/protocol/about';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { commonText } from '../../i18n/de/common.ts';
import { ownCalendarText } from '../../i18n/de/own-calendars.ts';
import { isSealingProblem } from '../../sync/timetable/fetch-calendar.ts';
import { addAddress } from '../../sync/timetable/personal-plan.ts';
import { Field } from '../../ui/controls/Field.tsx';
import { ListRow } from '../../ui/controls/ListRow.tsx';
import { useAction } from '../../ui/hooks/use-action.ts';
import { useDraft } from '../../ui/hooks/use-draft.ts';
import { isAboutPage, ReportButton } from '../../ui/report/ReportButton.tsx';
import { Notice, ProblemNotice } from '../../ui/status/Notice.tsx';
import { accessTo } from './own-calendars.ts';
import { ProxyQuestion } from './ProxyQuestion.tsx';

export function AddressForm({ campusId, portal }: { campusId: string; portal: PersonalCalendar }): JSX.Element {
  const text = ownCalendarText.address;
  const draft = useDraft<{ address: string }>(`calendar-address:${campusId}`);
  const { address = '' } = draft.fields;
  // The student's answer holds for one try. The next address is asked about again.
  const hasAgreed = useRef(false);
  const { run, busy, problem, evidence } = useAction(async () => {
    const agreed = hasAgreed.current ? { mayUseProxy: true } : {};
    hasAgreed.current = false;
    await addAddress(accessTo(campusId), address.trim(), agreed);
    draft.clear();
  });
  const agree = (): Promise<void> => {
    hasAgreed.current = true;
    return run();
  };
  const hosts = [...new Set(portal.origins.map((origin) => new URL(origin).hostname))].join(', ');
  const error = problem === 'bad-request' ? text.foreign(hosts) : problem && text.problems[problem];
  return (
    <form class="stack" onSubmit={run}>
      <p>{text.where[portal.system] ?? text.where.ical}</p>
      <div class="list">
        <ListRow icon="external" title={text.portal} detail={new URL(portal.url).hostname} href={portal.url} />
      </div>
      <Field
        label={text.label}
        required
        error={error}
        value={address}
        onChange={(address) => draft.change({ address })}
      />
      {problem && isSealingProblem(problem) ? (
        <ProxyQuestion problem={problem} agree={{ run: agree, busy }} />
      ) : (
        !error && <ProblemNotice problem={problem} />
      )}
      {evidence && isAboutPage(problem) && <ReportButton gather={async () => evidence} />}
      <Notice icon="lock" message={text.secret} />
      <button type="submit" class="button filled" aria-busy={busy}>
        {busy ? commonText.loading : text.connect}
      </button>
    </form>
  );
}
