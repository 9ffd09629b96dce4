// Shows a question from the campus's identity provider, such as a one-time code or a consent. Its words are shown as
// plain text, and the app ticks no box for the student.
import type { Question, QuestionInput, Reply } from '@hftl/shared/protocol/sign-on';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { openQuestion } from '../../data/sign-on.ts';
import { sealingText } from '../../i18n/de/sealing.ts';
import { ChoiceList } from '../../ui/controls/ControlRows.tsx';
import { Field } from '../../ui/controls/Field.tsx';
import { Sheet } from '../../ui/layout/Sheet.tsx';

type Value = Reply['values'][number];

const initialValue = (input: QuestionInput): Value =>
  input.type === 'code' ? '' : input.type === 'tick' ? input.isTicked : input.chosen;

/** A provider counts wrong codes, so one of the wrong length is not sent. */
const hasWrongLength = (input: QuestionInput, value: Value | undefined): boolean =>
  input.type === 'code' && input.length !== undefined && String(value).replace(/\s/g, '').length !== input.length;

function Input({
  input,
  value,
  wasSubmitted,
  onChange,
}: {
  input: QuestionInput;
  value?: Value;
  wasSubmitted: boolean;
  onChange: (value: Value) => void;
}): JSX.Element {
  const text = sealingText.signOn;
  if (input.type === 'code')
    return (
      <Field
        label={text.code}
        autocomplete="one-time-code"
        required
        autofocus
        error={wasSubmitted && hasWrongLength(input, value) && text.codeLength(input.length ?? 0)}
        value={String(value)}
        onChange={onChange}
      />
    );
  if (input.type === 'choice') {
    const choices = input.options.map((title, index) => ({ value: String(index), title, detail: '' }));
    return (
      <ChoiceList
        label={input.label || text.choice}
        choices={choices}
        value={String(value)}
        onChange={(index) => onChange(Number(index))}
      />
    );
  }
  return (
    <label class="row choice">
      <input type="checkbox" required={input.isRequired} checked={value === true} onChange={() => onChange(!value)} />
      <span class="row-text">
        <span class="row-title">{input.label}</span>{' '}
        {input.remembersDevice && <span class="row-detail">{text.remembering}</span>}
      </span>
    </label>
  );
}

function QuestionForm({ question, reply }: { question: Question; reply: (reply: Reply | null) => void }): JSX.Element {
  const text = sealingText.signOn;
  const { kind, host, lines, links, inputs, buttons } = question;
  const [values, setValues] = useState(inputs.map(initialValue));
  const [wasSubmitted, setWasSubmitted] = useState(false);
  // Leaving the screen cancels the sign-on.
  useEffect(() => () => reply(null), [reply]);
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    setWasSubmitted(true);
    if (inputs.some((input, at) => hasWrongLength(input, values[at]))) return;
    reply({ values, button: Number((event.submitter as HTMLButtonElement | null)?.value ?? 0) });
  };
  return (
    <Sheet title={text.titles[kind]} onClose={() => reply(null)}>
      <form class="stack" onSubmit={submit}>
        <p class="row-title">{text.asks(host)}</p>
        {lines.length > 0 && <blockquote class="card provider-words">{lines.join('\n')}</blockquote>}
        {links.map(({ label, url }) => (
          <a key={url} href={url} target="_blank" rel="noreferrer">
            {label}
          </a>
        ))}
        {inputs.map((input, at) => (
          <Input
            key={inputs.indexOf(input)}
            input={input}
            value={values[at]}
            wasSubmitted={wasSubmitted}
            onChange={(value) => setValues(values.with(at, value))}
          />
        ))}
        <div class="actions provider-buttons">
          {buttons.map(({ label, refuses }, index) =>
            refuses ? (
              <button key={label} type="button" class="button" onClick={() => reply(null)}>
                {label}
              </button>
            ) : (
              <button key={label} type="submit" class="button filled" value={index}>
                {label || text.confirm}
              </button>
            ),
          )}
        </div>
      </form>
    </Sheet>
  );
}

export function QuestionSheet(): JSX.Element | null {
  const open = openQuestion.value;
  return open ? <QuestionForm key={open} {...open} /> : null;
}
