import type { Campus, SignInWay } from '@hftl/shared/protocol/about';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { signIn } from '../../data/sign-in.ts';
import { providerSessionRemains } from '../../data/sign-on.ts';
import type { VaultView } from '../../data/vault-view.ts';
import { accountText } from '../../i18n/de/account.ts';
import { sealingText } from '../../i18n/de/sealing.ts';
import { Field } from '../../ui/controls/Field.tsx';
import { useAction } from '../../ui/hooks/use-action.ts';
import { useDraft } from '../../ui/hooks/use-draft.ts';
import { HomeScreenFirst } from '../../ui/prompts/HomeScreenFirst.tsx';
import { ClosedNotice } from '../../ui/status/ClosedNotice.tsx';
import { Notice, ProblemNotice } from '../../ui/status/Notice.tsx';
import type { Protection } from '../../vault/vault.ts';
import { Later } from '../Later.tsx';
import { PasswordField } from './PasswordField.tsx';
import { ProtectionRow } from './ProtectionRow.tsx';
import { WaitNotice } from './WaitNotice.tsx';
import { DownloadProgress, whoSeesWhat } from './WayChoice.tsx';
import { WayRow } from './WaySheet.tsx';

/** The password is left out, so that nobody finds it in a form that was left behind. */
interface LoginDraft {
  username: string;
  protection: Protection;
  chosenWay: SignInWay;
}

export function LoginForm({ campus, view }: { campus: Campus; view: VaultView }): JSX.Element {
  const draft = useDraft<LoginDraft>(`login:${campus.id}`);
  // A login that is entered again, because its record is damaged, keeps its lock.
  const { username = '', protection = view.protection ?? { mode: 'device' }, chosenWay } = draft.fields;
  const [password, setPassword] = useState('');
  const ways = campus.signIn;
  const way = ways.find((one) => one === chosenWay) ?? ways[0] ?? 'sealed';
  const lacksSealing = Boolean(campus.signOnHost) && ways.length === 0;
  const knowsWays = ways.length > 1;
  // Keyboards add a space after a completed word. In a password a space may be meant.
  const { run, busy, problem, evidence } = useAction(() =>
    signIn(view, { username: username.trim(), password }, { protection, way, knowsWays }).then(draft.clear),
  );
  if (campus.closed?.grades) return <ClosedNotice part="grades" closure={campus.closed.grades} />;
  return (
    <div class="stack narrow">
      <HomeScreenFirst />
      {campus.needsInvitation && <Later>{({ InvitationPrompt }) => <InvitationPrompt />}</Later>}
      <form class="card login" onSubmit={run}>
        <h2>{accountText.welcome}</h2>
        <p class="row-detail">
          {campus.signOnHost && `${sealingText.signOn.goesTo(campus.signOnHost)} `}
          {!lacksSealing && `${accountText.stored[protection.mode]} ${whoSeesWhat(way)}`}{' '}
          <a href="/einstellungen/datenschutz">{accountText.privacy}</a>
        </p>
        <Field
          label={accountText.username}
          autocomplete="username"
          required
          value={username}
          onChange={(username) => draft.change({ username })}
        />
        <PasswordField value={password} onChange={setPassword} />
        <ProblemNotice problem={lacksSealing ? 'sign-on-sealed-only' : problem} evidence={evidence} />
        <DownloadProgress />
        {busy && <WaitNotice campusId={campus.id} />}
        <button type="submit" class="button filled" aria-busy={busy}>
          {busy ? accountText.signingIn : accountText.signIn}
        </button>
      </form>
      {providerSessionRemains.value && <Notice icon="alert" message={sealingText.signOn.sessionRemains} />}
      {campus.experimentalSystem && <Notice message={accountText.experimental(campus.experimentalSystem)} />}
      {campus.demo && <Notice message={accountText.demoLogin} />}
      {/* A choice that is made while the campus answers would come too late for this sign-in. */}
      {!busy && (
        <div class="list">
          {knowsWays && (
            <WayRow
              campusId={campus.id}
              ways={ways}
              current={way}
              onChoose={(chosenWay) => draft.change({ chosenWay })}
            />
          )}
          <ProtectionRow mode={protection.mode} onChoose={(protection) => draft.change({ protection })} />
        </div>
      )}
    </div>
  );
}
