import type { Study } from '@hftl/shared/grades/study';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { closureOf, currentCampus } from '../../data/state.ts';
import { gradesText } from '../../i18n/de/grades.ts';
import { Icon } from '../../ui/controls/Icon.tsx';
import { ListRow } from '../../ui/controls/ListRow.tsx';
import { CHART_ICON, PRINT_ICON } from '../../ui/controls/later-icons.ts';
import { download } from '../../ui/download.ts';
import { useAction } from '../../ui/hooks/use-action.ts';
import { Sheet } from '../../ui/layout/Sheet.tsx';
import { ProblemNotice } from '../../ui/status/Notice.tsx';

export function Tools({ study }: { study?: Study }): JSX.Element {
  const text = gradesText.export;
  const [exporting, setExporting] = useState(false);
  const saveCsv = useAction(async () => {
    const { gradesCsv } = await import('../csv.ts');
    if (study) download(text.file, 'text/csv', gradesCsv(study));
  });
  const portalUrl = closureOf('grades') ? undefined : currentCampus.value?.portalUrl;
  return (
    <div class="tools no-print">
      <a href="/noten/pruefungen">
        <Icon name="calendar" /> {gradesText.exams.link}
      </a>
      <a href="/noten/rechner">
        <Icon name={CHART_ICON} /> {gradesText.calculator.link}
      </a>
      <button type="button" onClick={() => setExporting(true)}>
        <Icon name="download" /> {text.link}
      </button>
      {exporting && (
        <Sheet title={text.link} onClose={() => setExporting(false)}>
          <div class="list">
            <ListRow icon="download" title={text.csv} detail={text.csvHint} onClick={saveCsv.run} />
            <ListRow icon={PRINT_ICON} title={text.print} detail={text.printHint} onClick={() => print()} />
            {portalUrl && <ListRow icon="external" title={text.official} detail={text.officialHint} href={portalUrl} />}
          </div>
          <ProblemNotice problem={saveCsv.problem} />
        </Sheet>
      )}
    </div>
  );
}
