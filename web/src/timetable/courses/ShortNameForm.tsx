import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { timetableText } from '../../i18n/de/timetable.ts';
import type { ShownEvent } from '../../ui/calendar/shown-event.ts';
import { Field } from '../../ui/controls/Field.tsx';
import { useAction } from '../../ui/hooks/use-action.ts';
import { ProblemNotice } from '../../ui/status/Notice.tsx';
import { setShortName } from './own-words.ts';
import { SaveOrCancel } from './SaveOrCancel.tsx';

/** Lets the student give the subject of `event` a short name. */
export function ShortNameForm({
  campusId,
  event,
  onDone,
}: {
  campusId: string;
  event: ShownEvent;
  onDone: () => void;
}): JSX.Element {
  const text = timetableText.shortName;
  const form = useRef<HTMLFormElement>(null);
  const [name, setName] = useState(event.shortTitle);
  const { run, problem } = useAction(() => setShortName(campusId, event, name.trim()).then(onDone));
  useEffect(() => form.current?.querySelector('input')?.select(), []);
  return (
    <form ref={form} class="card" onSubmit={run}>
      <Field label={text.label} hint={text.hint(event.subject)} value={name} onChange={setName} />
      <ProblemNotice problem={problem} />
      <SaveOrCancel onCancel={onDone} />
    </form>
  );
}
