// Asks for the invitation on a server that wants one. On an iPhone the installed app has its own storage, and links open
// in Safari. So the invitation can be copied there and pasted here.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { problemCodeOf } from '../../api/problem.ts';
import { isIos } from '../../data/install.ts';
import { settings } from '../../data/state.ts';
import { invitationText as text } from '../../i18n/de/invitation.ts';
import { fetchPass, presentInvitation } from '../../invitation/pass.ts';
import { CopyRow } from '../controls/CopyRow.tsx';
import { Field } from '../controls/Field.tsx';
import { ListRow, Section } from '../controls/ListRow.tsx';
import { useAction } from '../hooks/use-action.ts';
import { useLoaded } from '../hooks/use-loaded.ts';
import { ProblemNotice } from '../status/Notice.tsx';
import { isSafariTab } from './HomeScreenFirst.tsx';

type Standing = 'accepted' | 'missing' | 'invitation-needed' | 'rate-limited';

/** Undefined while the server has not said, as when the phone is offline. */
async function askServer(): Promise<Standing | undefined> {
  try {
    return (await fetchPass()) ? 'accepted' : 'missing';
  } catch (failure) {
    const code = problemCodeOf(failure);
    return code === 'invitation-needed' || code === 'rate-limited' ? code : undefined;
  }
}

/** The server is asked again when a link is opened or a code is entered, in whichever tab. */
function useStanding(): Standing | undefined {
  const { invitation, invitationLink } = settings.value;
  return useLoaded(askServer, JSON.stringify([invitation, invitationLink]));
}

function InvitationForm({ standing }: { standing: Exclude<Standing, 'accepted'> }): JSX.Element {
  const [code, setCode] = useState('');
  const { run, busy, problem } = useAction(() => presentInvitation({ code: code.trim() }));
  const isLimited = (problem ?? standing) === 'rate-limited';
  const error = isLimited ? text.tooMany : (problem === 'invitation-needed' || problem === 'bad-request') && text.wrong;
  return (
    <form class="card login" onSubmit={run}>
      <h2>{text.needed}</h2>
      <p class="row-detail">{standing === 'invitation-needed' ? text.outdated : text.why}</p>
      <Field
        label={text.field}
        required
        hint={isIos() && !isSafariTab() ? text.fromSafari : undefined}
        error={error}
        value={code}
        onChange={setCode}
      />
      {!error && <ProblemNotice problem={problem} />}
      <button type="submit" class="button filled" aria-busy={busy}>
        {text.submit}
      </button>
    </form>
  );
}

function Accepted(): JSX.Element {
  const code = settings.value.invitation?.code;
  return (
    <div class="list">
      <ListRow icon="check" title={text.accepted} detail={isSafariTab() && text.takeAlong} />
      {code && isSafariTab() && <CopyRow title={text.copy} text={code} />}
    </div>
  );
}

/** Stands above the login form, and in place of a refusal. It shows nothing where there is nothing to do. */
export function InvitationPrompt({ onAccepted }: { onAccepted?: () => unknown }): JSX.Element | null {
  const standing = useStanding();
  useEffect(() => void (standing === 'accepted' && onAccepted?.()), [standing]);
  if (standing === 'accepted') return isSafariTab() ? <Accepted /> : null;
  return standing ? <InvitationForm standing={standing} /> : null;
}

export function InvitationSettings(): JSX.Element | null {
  const standing = useStanding();
  // Offline, the stored invitation can still be copied.
  if (!standing && !settings.value.invitation) return null;
  return (
    <Section title={text.title}>
      {!standing || standing === 'accepted' ? <Accepted /> : <InvitationForm standing={standing} />}
    </Section>
  );
}
