import type { Study } from '@hftl/shared/grades/study';
import type { JSX } from 'preact';
import { useCallback } from 'preact/hooks';
import { hasFreshGrades } from '../../data/check-gap.ts';
import { checkFromGradesScreen } from '../../data/screen-checks.ts';
import { wasJustAsked } from '../../data/sign-on.ts';
import { currentCampus } from '../../data/state.ts';
import { useIsNotifying } from '../../data/use-is-notifying.ts';
import { useRefresh } from '../../data/use-refresh.ts';
import { accountText } from '../../i18n/de/account.ts';
import { commonText } from '../../i18n/de/common.ts';
import { gradesText } from '../../i18n/de/grades.ts';
import { joinFacts } from '../../i18n/format.ts';
import { IconButton } from '../../ui/controls/Icon.tsx';
import { ListRow } from '../../ui/controls/ListRow.tsx';
import { useIsPainted } from '../../ui/hooks/use-is-painted.ts';
import { Screen } from '../../ui/layout/Screen.tsx';
import { Skeleton } from '../../ui/status/Loaded.tsx';
import { CallStatus } from '../account/CallStatus.tsx';
import { DamageNotice } from '../account/DamageNotice.tsx';
import { SignOutRow } from '../account/SignOutRow.tsx';
import { Later } from '../Later.tsx';
import { degreeName } from '../labels.ts';
import type { OpenVault } from '../open-vault.ts';
import { UnseenNotice } from '../reveal/UnseenNotice.tsx';
import { useCampusCall } from '../use-campus-call.ts';
import { HeldBack } from './HeldBack.tsx';
import { Latest } from './Latest.tsx';
import { Overview } from './Overview.tsx';

interface ResultsProps extends OpenVault {
  studies: Study[];
  study: Study | undefined;
  onChooseDegree: (degree: string) => void;
}

export function ResultsScreen({ view, state, account, studies, study, onChooseDegree }: ResultsProps): JSX.Element {
  const { grades } = state.records;
  const isPainted = useIsPainted();
  const isNotifying = useIsNotifying();
  const call = useCampusCall(view, checkFromGradesScreen);
  const refreshIfOld = useCallback(() => {
    if (hasFreshGrades(view)) return;
    void (wasJustAsked() ? call.refreshQuietly() : call.refreshAndAsk());
  }, [view, call.refreshQuietly, call.refreshAndAsk]);
  useRefresh(refreshIfOld);

  const age = grades?.kept?.[study?.degree.id ?? ''] ?? grades;
  const lockButton = state.mode === 'locked' && (
    <IconButton icon="lock" label={accountText.lockNow} onClick={() => view.lock()} />
  );
  return (
    <Screen
      title={commonText.screens.grades}
      sync={{ ...call, answer: age && { ...age, failure: grades?.failure } }}
      actions={lockButton}
      wide
    >
      {age && isPainted && (
        <p class="print-only">
          {joinFacts(
            currentCampus.value?.name,
            account.username,
            study?.degree.name,
            commonText.age(new Date(age.fetchedAt).toLocaleDateString(commonText.locale, { dateStyle: 'long' })),
            gradesText.export.printHint,
          )}
        </p>
      )}
      <DamageNotice view={view} damaged={state.damaged} />
      <CallStatus call={call} account={account} needed={!grades} />
      {grades && <HeldBack grades={grades} call={call} />}
      {grades && <UnseenNotice view={view} grades={grades} />}
      {studies.length > 1 && (
        <fieldset class="chips" aria-label={gradesText.degree}>
          {studies.map(({ degree }, index) => (
            <button
              key={degree.id}
              type="button"
              class="chip"
              aria-pressed={degree === study?.degree}
              onClick={() => onChooseDegree(degree.id)}
            >
              {degreeName(degree, index)}
            </button>
          ))}
        </fieldset>
      )}
      {!grades && call.loading && <Skeleton />}
      <div class="results">
        <div class="results-summary">
          {grades && study && <Overview study={study} />}
          {study?.range && <Later>{({ DoubtQuestion }) => <DoubtQuestion view={view} study={study} />}</Later>}
          {grades && study && <Latest study={study} grades={grades} />}
          {grades && (
            <Later>
              {({ SignalQuestion, Tools }) => (
                <>
                  <SignalQuestion />
                  <Tools study={study} />
                </>
              )}
            </Later>
          )}
        </div>
        <div class="results-list">
          {grades && <Later>{({ ResultList }) => <ResultList grades={grades} study={study} />}</Later>}
        </div>
        <div class="stack">
          {study && <Later>{({ SemesterChart }) => <SemesterChart study={study} />}</Later>}
          {isPainted && (
            <div class="list no-print">
              {!isNotifying && (
                <ListRow icon="bell" title={gradesText.notifyMe} href="/einstellungen/benachrichtigungen" />
              )}
              <SignOutRow view={view} username={account.username} />
            </div>
          )}
        </div>
      </div>
    </Screen>
  );
}
