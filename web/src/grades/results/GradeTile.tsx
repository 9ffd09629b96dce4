import type { Result, ResultStatus } from '@hftl/shared/protocol/results';
import type { JSX } from 'preact';
import { gradesText } from '../../i18n/de/grades.ts';
import { formatGrade, formatNumber } from '../../i18n/format.ts';
import { Icon, type IconName } from '../../ui/controls/Icon.tsx';
import { LEAVE_ICON } from '../../ui/controls/later-icons.ts';

const ICONS: Record<ResultStatus, IconName> = {
  passed: 'check',
  failed: 'close',
  registered: 'clock',
  withdrawn: LEAVE_ICON,
  pending: 'more',
};

/** The German grades from "sehr gut" to "ausreichend", each with the worst value that it covers. */
const BANDS = [
  [1.5, 'very-good'],
  [2.5, 'good'],
  [3.5, 'satisfactory'],
  [4, 'sufficient'],
] as const;

/** The status always stands beside the tile in words, so its colour and icon only repeat it. */
export function GradeTile({
  grade,
  status,
  mark,
  scale,
}: Pick<Result, 'grade' | 'status' | 'mark' | 'scale'>): JSX.Element {
  const isPoints = scale === 'points';
  const shown = grade === null ? mark : isPoints ? formatNumber(grade) : formatGrade(grade);
  const band = status === 'passed' && !scale && grade !== null ? BANDS.find(([worst]) => grade <= worst) : undefined;
  return (
    <span class={`grade ${status === 'passed' || status === 'failed' ? status : 'open'}`} data-band={band?.[1]}>
      {shown === undefined ? (
        <Icon name={ICONS[status ?? 'pending']} />
      ) : (
        <>
          {!isPoints && <span class="visually-hidden">{gradesText.grade} </span>}
          <span>{shown}</span>
          {isPoints && <small> {gradesText.points}</small>}
        </>
      )}
    </span>
  );
}

export function CoveredTile(): JSX.Element {
  return (
    <span class="grade covered">
      <span class="visually-hidden">{gradesText.reveal.covered}</span>
      <Icon name="eye" />
    </span>
  );
}
