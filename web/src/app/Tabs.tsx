import type { JSX } from 'preact';
import { address, switchTab } from '../data/navigation.ts';
import { hasUnseenResult } from '../data/state.ts';
import { commonText } from '../i18n/de/common.ts';
import { showDay } from '../ui/calendar/shown-day.ts';
import { Icon } from '../ui/controls/Icon.tsx';
import { type Feature, homeOf, screenAt } from './features.ts';

const hasDot = ({ name }: Feature): boolean => name === 'grades' && hasUnseenResult.value;

export function Tabs({ features, start }: { features: Feature[]; start: string }): JSX.Element {
  const shown = screenAt(address.value)?.feature;
  const choose = (event: MouseEvent, home: string): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    // A second tap leads to the tab's beginning: its top, and today.
    if (address.value === home) {
      scrollTo(0, 0);
      showDay();
    }
    switchTab(home, start);
  };
  return (
    <nav class="navigation" aria-label={commonText.navigation}>
      {features
        .filter(({ within }) => !within)
        .map((feature) => (
          <a
            key={feature.name}
            href={homeOf(feature)}
            data-native
            title={hasDot(feature) ? commonText.somethingNew : undefined}
            onClick={(event) => choose(event, homeOf(feature))}
            aria-current={feature.name === (shown?.within ?? shown?.name) ? 'page' : undefined}
          >
            <span class="navigation-pill">
              <Icon name={feature.icon} />
              {hasDot(feature) && <span class="dot" />}
            </span>
            {commonText.screens[feature.name]}
          </a>
        ))}
    </nav>
  );
}
