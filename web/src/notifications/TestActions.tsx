import type { Campus } from '@hftl/shared/protocol/about';
import type { PushReport } from '@hftl/shared/protocol/push';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { apiPath } from '../api/client.ts';
import { problemCodeOf } from '../api/problem.ts';
import { checkNow, updateSubscription } from '../data/open-app-checks.ts';
import { workerRegistration } from '../data/service-worker.ts';
import { campusList, now, settings } from '../data/state.ts';
import { vaultViewOf } from '../data/vault-views.ts';
import { commonText } from '../i18n/de/common.ts';
import { noticeText } from '../i18n/de/notices.ts';
import { notificationsText } from '../i18n/de/notifications.ts';
import { formatAge, joinFacts } from '../i18n/format.ts';
import { callInvited } from '../invitation/pass.ts';
import { readSettings } from '../storage/settings.ts';
import { after } from '../sync/after.ts';
import { show } from '../sync/notifications/notices.ts';
import { isNotifying } from '../sync/notifications/push.ts';
import { ListRow } from '../ui/controls/ListRow.tsx';
import { useAction } from '../ui/hooks/use-action.ts';
import { Notice, ProblemNotice } from '../ui/status/Notice.tsx';

/** Long enough to look away from the screen. */
const DEMO_DELAY_MS = 3000;

type TestReport = Omit<PushReport, 'outcome'> & { outcome: PushReport['outcome'] | 'not-allowed' };

/** Undefined where the server runs no relay, or this device has no subscription and never had one. */
async function sendThroughRelay(): Promise<PushReport | undefined> {
  if (campusList.state.peek().answer?.push === false) return undefined;
  // A subscription that is known to be dead is replaced first.
  if (settings.peek().push?.sent) await updateSubscription();
  const { push } = await readSettings();
  if (!push?.sent) return push?.dead ? { outcome: 'gone' } : undefined;
  const path = apiPath('push', 'test');
  return callInvited<PushReport>(path, undefined, { method: 'POST', token: push.token }).catch((failure: unknown) => {
    // The usual message for "not-found" blames the campus, but here the subscription is gone.
    if (problemCodeOf(failure) === 'not-found') return { outcome: 'gone' as const };
    throw failure;
  });
}

/**
 * Sends the test through the relay if there is a subscription, so that the whole path is tested. Otherwise shows it
 * locally.
 */
async function sendTest(): Promise<TestReport | undefined> {
  if (!isNotifying(settings.peek().notify)) return { outcome: 'not-allowed' };
  const report = await sendThroughRelay();
  if (report) return report.outcome === 'gone' ? sendThroughRelay() : report;
  const registration = await workerRegistration();
  if (registration) await show(registration, { ...noticeText.test, tag: 'test', path: location.pathname });
  return undefined;
}

function TestFailure({ outcome, status, reason }: TestReport): JSX.Element | null {
  if (outcome === 'sent') return null;
  const { title, advice } = notificationsText.testFailures[outcome];
  const answer = joinFacts(status && String(status), reason);
  return <Notice tone="error" icon="alert" message={{ title, advice: answer ? `${advice} (${answer})` : advice }} />;
}

function lastCheckLine(): string {
  const { lastCheck } = settings.value;
  if (!lastCheck) return notificationsText.never;
  const { at, outcome } = lastCheck;
  return joinFacts(
    formatAge(at, now.value),
    outcome === 'found' ? notificationsText.found : noticeText.statuses[outcome].title,
  );
}

/** Buttons that let the student try out checks and notifications. */
export function TestActions({ campus }: { campus: Campus }): JSX.Element {
  const text = notificationsText;
  const [report, setReport] = useState<TestReport>();
  const [published, setPublished] = useState<string>();
  const { phase } = vaultViewOf(campus.id).state.value;
  const isOutdated = report?.outcome === 'not-allowed' && isNotifying(settings.value.notify);
  const check = useAction(() => checkNow());
  const test = useAction(async () => {
    setReport(undefined);
    setReport(await sendTest());
  });
  const demo = useAction(async () => {
    setPublished((await callInvited<{ title: string }>(apiPath(campus.id, 'demo-grade'), {})).title);
    await after(DEMO_DELAY_MS);
    await checkNow(['grades']);
    setPublished(undefined);
  });
  return (
    <>
      <div class="list" aria-live="polite">
        <ListRow
          icon="refresh"
          title={text.checkNow}
          detail={check.busy ? commonText.refreshing : `${text.lastCheck}: ${lastCheckLine()}`}
          onClick={check.run}
        />
        {settings.value.notify?.enabled && (
          <ListRow
            icon="bell"
            title={text.test}
            detail={report?.outcome === 'sent' && text.testSent}
            onClick={test.run}
          />
        )}
        {campus.demo && phase === 'open' && (
          <ListRow
            icon="cap"
            title={text.demo}
            detail={published ? text.demoPublished(published) : text.demoHint}
            onClick={demo.run}
          />
        )}
        {campus.demo && phase !== 'open' && phase !== 'opening' && (
          <ListRow icon="cap" title={text.demo} detail={text.demoNeedsLogin} href="/noten" />
        )}
      </div>
      {report && !isOutdated && <TestFailure {...report} />}
      <ProblemNotice problem={check.problem ?? test.problem ?? demo.problem} />
    </>
  );
}
