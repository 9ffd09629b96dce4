import type { Transcript } from '@hftl/shared/protocol/results';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { gradesText } from '../../i18n/de/grades.ts';
import { Icon } from '../../ui/controls/Icon.tsx';
import { ListRow } from '../../ui/controls/ListRow.tsx';
import { download } from '../../ui/download.ts';
import { Sheet } from '../../ui/layout/Sheet.tsx';
import { gradesCsv } from '../csv.ts';

export function Tools({ transcript }: { transcript: Transcript }): JSX.Element {
  const text = gradesText.export;
  const [exporting, setExporting] = useState(false);
  return (
    <div class="tools no-print">
      <a href="/noten/pruefungen">
        <Icon name="calendar" /> {gradesText.exams.link}
      </a>
      <a href="/noten/rechner">
        <Icon name="chart" /> {gradesText.calculator.link}
      </a>
      <button type="button" onClick={() => setExporting(true)}>
        <Icon name="download" /> {text.link}
      </button>
      {exporting && (
        <Sheet title={text.link} onClose={() => setExporting(false)}>
          <div class="list">
            <ListRow
              icon="download"
              title={text.csv}
              detail={text.csvHint}
              onClick={() => download(text.file, 'text/csv', gradesCsv(transcript))}
            />
            <ListRow icon="print" title={text.print} detail={text.printHint} onClick={() => print()} />
          </div>
        </Sheet>
      )}
    </div>
  );
}
