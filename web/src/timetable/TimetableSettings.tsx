import type { JSX } from 'preact';
import { commonText } from '../i18n/de/common.ts';
import { Section } from '../ui/controls/ListRow.tsx';
import type { FeatureProps } from '../ui/feature-props.ts';
import { ProgrammeRow } from './courses/ProgrammeRow.tsx';

export default function TimetableSettings({ campus }: FeatureProps): JSX.Element | null {
  // A personal calendar is managed on the timetable's own screens.
  if (!campus.features.includes('timetable')) return null;
  return (
    <Section title={commonText.screens.timetable}>
      <ProgrammeRow campusId={campus.id} />
    </Section>
  );
}
