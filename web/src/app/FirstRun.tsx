import type { JSX } from 'preact';
import { address } from '../data/navigation.ts';
import { campusList } from '../data/state.ts';
import { commonText } from '../i18n/de/common.ts';
import { Screen } from '../ui/layout/Screen.tsx';
import { CampusPicker } from '../ui/prompts/CampusPicker.tsx';
import { Loaded } from '../ui/status/Loaded.tsx';
import { screenAt } from './features.ts';
import { Lazy } from './Lazy.tsx';

/** Asks which campus to use. A shared link that names a campus opens without that question, and stores no choice. */
export function FirstRun(): JSX.Element {
  const resource = { ...campusList.state.value, refresh: campusList.refresh };
  const screen = screenAt(address.value);
  const named = resource.answer?.campuses.find(({ id }) => id === screen?.parts.source);
  return (
    <main>
      {screen && named ? (
        <Lazy load={screen.load} campus={named} {...screen.parts} />
      ) : (
        <Screen title={commonText.appName}>
          <Loaded resource={resource}>
            {({ campuses }) => (
              <>
                <div class="introduction">
                  <strong>{commonText.tagline}</strong>
                  <p>{commonText.campus.introduction}</p>
                </div>
                <div class="section-head">
                  <h2>{commonText.campus.choose}</h2>
                </div>
                <CampusPicker campuses={campuses} />
              </>
            )}
          </Loaded>
        </Screen>
      )}
    </main>
  );
}
