import { type ExamEntry, type ExamFact, findInvalidField, type JoinedExam } from '@hftl/shared/grades/own-exams';
import { resultTitle } from '@hftl/shared/grades/result-titles';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { VaultView } from '../../data/vault-view.ts';
import { gradesText } from '../../i18n/de/grades.ts';
import { Field } from '../../ui/controls/Field.tsx';
import { useAction } from '../../ui/hooks/use-action.ts';
import { Sheet } from '../../ui/layout/Sheet.tsx';
import { ProblemNotice } from '../../ui/status/Notice.tsx';
import { deleteEntry, storeEntry } from './entries.ts';

interface ExamSheetProps {
  view: VaultView;
  /** Without it, the student enters a new exam. */
  exam?: JoinedExam;
  onClose: () => void;
}

/** Of what the campus states, only the date is copied, to notice later that the exam has moved. */
function firstDraft(exam: JoinedExam | undefined): ExamEntry {
  if (!exam) return { key: crypto.randomUUID(), title: '', date: null, start: null, room: null };
  const { key, title, date, entry } = exam;
  return { start: null, room: null, ...entry, key, title, date, isAddition: !entry || entry.isAddition };
}

/** Asks for all of an own exam. Of a registered one, it asks only for what the campus leaves out. */
export function ExamSheet({ view, exam, onClose }: ExamSheetProps): JSX.Element {
  const text = gradesText.exams;
  const [draft, setDraft] = useState(() => firstDraft(exam));
  const form = useRef<HTMLFormElement>(null);
  const [wasSubmitted, setSubmitted] = useState(false);
  const { registered, entry } = exam ?? {};
  const fault = findInvalidField(draft);
  const save = useAction(async () => {
    setSubmitted(true);
    // A half-typed date or time reads as empty. Only the browser can tell it from one that was left out.
    if (fault || !form.current?.reportValidity()) return;
    const saved = { ...draft, title: draft.title.trim(), room: draft.room?.trim() || null };
    const addsNothing = registered && saved.isAddition && !saved.start && !saved.room && saved.date === registered.date;
    if (!addsNothing) await storeEntry(view, saved.key, saved);
    else if (entry) await deleteEntry(view, entry, text.deleted);
    onClose();
  });
  const remove = useAction(async () => {
    if (entry) await deleteEntry(view, entry, text.deleted);
    onClose();
  });
  const fieldFor = (fact: ExamFact, type?: 'date' | 'time'): JSX.Element | false =>
    !registered?.[fact] && (
      <Field
        label={text.fields[fact]}
        type={type}
        error={wasSubmitted && fault === fact && text.faults[fault]}
        value={draft[fact] ?? ''}
        onChange={(value) => setDraft((before) => ({ ...before, [fact]: value || null }))}
      />
    );
  return (
    <Sheet title={entry ? text.edit : exam ? text.complete : text.add} onClose={onClose}>
      {draft.isAddition && <p class="row-title">{resultTitle(draft.title)}</p>}
      <form ref={form} class="stack" noValidate onSubmit={save.run}>
        {!draft.isAddition && (
          <Field
            label={text.fields.title}
            required
            error={wasSubmitted && fault === 'title' && text.faults.title}
            value={draft.title}
            onChange={(title) => setDraft((before) => ({ ...before, title }))}
          />
        )}
        {!(registered?.date && registered.start) && (
          <div class="pair">
            {fieldFor('date', 'date')}
            {fieldFor('start', 'time')}
          </div>
        )}
        {fieldFor('room')}
        <p class="hint">{text.onlyHere}</p>
        <ProblemNotice problem={save.problem ?? remove.problem} />
        <button type="submit" class="button filled">
          {gradesText.calculator.save}
        </button>
        {entry && (
          <button type="button" class="button" onClick={remove.run}>
            {text.delete}
          </button>
        )}
      </form>
    </Sheet>
  );
}
