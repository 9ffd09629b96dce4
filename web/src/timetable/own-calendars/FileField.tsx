import '../../data/needed-update.ts';
import type { JSX } from 'preact';
import { useEffect, useId, useRef, useState } from 'preact/hooks';
import { storeReader } from '../../calendar-reader/read.ts';
import { commonText, type Message } from '../../i18n/de/common.ts';
import { ownCalendarText } from '../../i18n/de/own-calendars.ts';
import { problemMessage } from '../../i18n/problem-messages.ts';
import { type Import, importFile } from '../../sync/timetable/calendar-file.ts';
import { Icon } from '../../ui/controls/Icon.tsx';
import { useAction } from '../../ui/hooks/use-action.ts';
import { Notice, ProblemNotice } from '../../ui/status/Notice.tsx';
import { describeSkipped } from './calendar-labels.ts';
import { accessTo, offerToRestore } from './own-calendars.ts';

function describe(result: Import): Message {
  if (result.outcome === 'added')
    return result.similar ? ownCalendarText.file.similar(result.similar.name) : ownCalendarText.file.added;
  if (result.outcome === 'known') return ownCalendarText.file.known(result.name);
  if (result.outcome === 'replaced') return ownCalendarText.file.replaced(result.earlier.name, result.changeCount);
  return ownCalendarText.file.empty(describeSkipped(result.skipped));
}

interface FileFieldProps {
  campusId: string;
  /** The id of the import that the file takes the place of. */
  replaces?: string;
  /** The student is likely to choose a file here, so the reader is downloaded before a tap, while there is a network. */
  isExpected?: boolean;
}

/**
 * The field for importing a calendar file. It has no `accept`, because phones grey out a file whose type they do not
 * know.
 */
export function FileField({ campusId, replaces, isExpected }: FileFieldProps): JSX.Element {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [result, setResult] = useState<Import>();
  const show = (next: Import): void => {
    setResult(next);
    if (next.outcome === 'replaced') offerToRestore(campusId, next.earlier, ownCalendarText.file.newCopyStored);
  };
  const similar = result?.outcome === 'added' ? result.similar : undefined;
  const replacing = useAction(async () => similar?.replace().then(show));
  const { run, busy, problem } = useAction(async () => {
    const field = input.current;
    const file = field?.files?.[0];
    if (!field || !file) return;
    setResult(undefined);
    try {
      show(await importFile(accessTo(campusId), file, replaces));
    } finally {
      // Else choosing the same file again would not count as a change.
      field.value = '';
    }
  });
  useEffect(() => {
    if (isExpected) void storeReader();
  }, [isExpected]);
  // The new dates make the plan above longer, which would push the question out of sight.
  useEffect(() => {
    if (similar) input.current?.scrollIntoView({ block: 'center' });
  }, [similar]);
  const message = problem
    ? (ownCalendarText.file.problems[problem] ?? problemMessage(problem))
    : result && describe(result);
  const hasFailed = Boolean(problem) || result?.outcome === 'empty';
  return (
    <>
      <div class="list">
        <div class="row file-field" aria-busy={busy}>
          <Icon name={replaces ? 'refresh' : 'add'} />
          <span class="row-text">
            <label class="row-title" for={id}>
              {replaces ? ownCalendarText.file.replace : ownCalendarText.file.label}
            </label>{' '}
            <span class="row-detail" id={`${id}-hint`}>
              {busy ? commonText.loading : ownCalendarText.file.hint}
            </span>
          </span>
          <input ref={input} id={id} type="file" aria-describedby={`${id}-hint`} onClick={storeReader} onChange={run} />
        </div>
      </div>
      {message && (
        <Notice icon={hasFailed ? 'alert' : 'check'} tone={hasFailed ? 'error' : 'neutral'} message={message}>
          {similar && (
            <>
              <button type="button" class="button" onClick={() => setResult({ outcome: 'added' })}>
                {ownCalendarText.file.keepBoth}
              </button>
              <button type="button" class="button" onClick={replacing.run}>
                {ownCalendarText.file.replaceEarlier}
              </button>
            </>
          )}
        </Notice>
      )}
      <ProblemNotice problem={replacing.problem} />
    </>
  );
}
