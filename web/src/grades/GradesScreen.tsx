import { QuestionSheet } from './account/QuestionSheet.tsx';
import { clearSearch } from './results/search.ts';
import './grades.css';
import '../ui/layout/print.css';
import { studiesOf } from '@hftl/shared/grades/study';
import { NO_WHAT_IF } from '@hftl/shared/grades/what-if';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { vaultViewOf } from '../data/vault-views.ts';
import { commonText } from '../i18n/de/common.ts';
import { laterProblems } from '../i18n/de/later-problems.ts';
import type { FeatureProps } from '../ui/feature-props.ts';
import { Screen } from '../ui/layout/Screen.tsx';
import { Unlock } from '../ui/prompts/Unlock.tsx';
import { EmptyState } from '../ui/status/EmptyState.tsx';
import { UndoBar } from '../ui/status/UndoBar.tsx';
import { DamageNotice } from './account/DamageNotice.tsx';
import { LoginForm } from './account/LoginForm.tsx';
import { Later } from './Later.tsx';
import { ResultsScreen } from './results/ResultsScreen.tsx';
import { coveredStudy } from './reveal/covered-study.ts';

const chosenDegree = signal<string>();
let lastUser: string | undefined;

/** Chooses the screen for any address under /noten: the login form, the unlock form, or the grades. */
function GradesRouter({ campus, id }: FeatureProps): JSX.Element {
  const view = vaultViewOf(campus.id);
  const state = view.state.value;
  const records = state.phase === 'open' ? state.records : undefined;
  const studies = useMemo(
    () => (records?.grades ? studiesOf(records.grades, records.whatIf ?? NO_WHAT_IF) : []),
    [records],
  );
  const seenStudies = useMemo(
    () => studies.map((one) => (records?.grades ? coveredStudy(one, records.grades) : one)),
    [studies],
  );
  useLayoutEffect(() => {
    if (records?.account?.username !== lastUser) clearSearch();
    lastUser = records?.account?.username;
  });

  // Without HTTPS a password would be refused, so the app does not ask for one.
  if (!isSecureContext) {
    return (
      <Screen title={commonText.screens.grades}>
        <EmptyState icon="alert" message={laterProblems['insecure-context']} />
      </Screen>
    );
  }
  if (state.phase !== 'open' || !state.records.account) {
    return (
      <Screen title={commonText.screens.grades}>
        {state.phase === 'open' && <DamageNotice view={view} damaged={state.damaged} />}
        {(state.phase === 'open' || state.phase === 'signed-out') && <LoginForm campus={campus} view={view} />}
        {state.phase === 'locked' && <Unlock view={view} header={state.header} />}
        {state.phase === 'unavailable' && <EmptyState icon="alert" message={commonText.problems['storage-failed']} />}
      </Screen>
    );
  }

  const study = seenStudies.find(({ degree }) => degree.id === chosenDegree.value) ?? seenStudies[0];
  const open = { view, state, account: state.records.account };
  const chooseDegree = (degree: string): void => {
    chosenDegree.value = degree;
  };
  if (id === 'pruefungen' || id === 'neu' || (id && study))
    return <Later>{({ SubScreen }) => <SubScreen {...open} id={id} studies={studies} study={study} />}</Later>;
  return (
    <ResultsScreen
      key={open.account.username}
      {...open}
      studies={studies}
      study={study}
      onChooseDegree={chooseDegree}
    />
  );
}

export default function GradesScreen(props: FeatureProps): JSX.Element {
  return (
    <>
      <GradesRouter {...props} />
      <QuestionSheet />
      <UndoBar />
    </>
  );
}
