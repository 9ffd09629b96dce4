// The student's own note and link for a subject, in the details of each of its dates.

import { secureUrl } from '@hftl/shared/timetable/links';
import type { JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { timetableText } from '../../i18n/de/timetable.ts';
import type { CourseNote } from '../../storage/settings.ts';
import { Remark } from '../../ui/calendar/Remark.tsx';
import type { ShownEvent } from '../../ui/calendar/shown-event.ts';
import { Field } from '../../ui/controls/Field.tsx';
import { ListRow } from '../../ui/controls/ListRow.tsx';
import { useAction } from '../../ui/hooks/use-action.ts';
import { ProblemNotice } from '../../ui/status/Notice.tsx';
import type { OwnCalendar } from '../../vault/records.ts';
import { noteFor, setNote } from './own-words.ts';
import { SaveOrCancel } from './SaveOrCancel.tsx';

const MAX_LENGTH = 2000;

interface NoteProps {
  campusId: string;
  event: ShownEvent;
}

function NoteForm({
  campusId,
  event,
  stored,
  onDone,
}: NoteProps & { stored?: CourseNote; onDone: () => void }): JSX.Element {
  const words = timetableText.note;
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  const [text, setText] = useState(stored?.text ?? '');
  const [link, setLink] = useState(stored?.link ?? '');
  const [wasSubmitted, setSubmitted] = useState(false);
  const note = { text: text.trim(), link: link.trim() };
  const lengthFault = (typed: string): string | false => typed.length > MAX_LENGTH && words.tooLong(MAX_LENGTH);
  const textFault = lengthFault(note.text);
  const linkFault = lengthFault(note.link) || (note.link !== '' && !secureUrl(note.link) && words.notSecure);
  const { run, problem } = useAction(async () => {
    setSubmitted(true);
    if (!textFault && !linkFault) await setNote(campusId, event, note).then(onDone);
  });
  useLayoutEffect(() => {
    field.current?.focus();
    field.current?.form?.scrollIntoView({ block: 'nearest' });
  }, []);
  return (
    <form class="card" onSubmit={run}>
      <div class="field">
        <label for={id}>{words.text}</label>
        <textarea
          ref={field}
          id={id}
          class="note-field"
          rows={3}
          autocomplete="off"
          spellcheck={false}
          value={text}
          aria-invalid={Boolean(textFault)}
          aria-describedby={`${id}-hint`}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
        <p id={`${id}-hint`} class={textFault ? 'field-error' : 'hint'} role={textFault ? 'alert' : undefined}>
          {textFault || words.hint(event.subject)}
        </p>
      </div>
      <Field
        label={words.link}
        hint={words.linkHint}
        inputMode="url"
        value={link}
        onChange={setLink}
        error={wasSubmitted && linkFault}
      />
      <ProblemNotice problem={problem} />
      <SaveOrCancel onCancel={onDone} />
    </form>
  );
}

export function OwnNote({
  calendars,
  isEditable,
  ...props
}: NoteProps & { calendars: OwnCalendar[]; isEditable: boolean }): JSX.Element | null {
  const words = timetableText.note;
  const [isWriting, setWriting] = useState(false);
  const note = noteFor(props.campusId, calendars, props.event);
  const url = secureUrl(note?.link ?? '');
  if (!note && !isEditable) return null;
  return (
    <div class="list">
      {isWriting ? (
        <NoteForm {...props} stored={note} onDone={() => setWriting(false)} />
      ) : (
        <>
          {note?.text && <ListRow icon="news" title={words.yours} detail={<Remark text={note.text} />} />}
          {url && <ListRow icon="external" title={words.yourLink} detail={url.host} href={url.href} />}
          {isEditable && (
            <ListRow
              icon={note ? 'edit' : 'add'}
              title={note ? words.change : words.add}
              onClick={() => setWriting(true)}
            />
          )}
        </>
      )}
    </div>
  );
}
