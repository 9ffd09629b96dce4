import type { Campus } from '@hftl/shared/protocol/about';
import type { ComponentType } from 'preact';
import { SettingsScreen } from '../settings/SettingsScreen.tsx';
import type { FeatureProps, LoadComponent } from '../ui/feature-props.ts';
import { Lazy } from './Lazy.tsx';

type FeatureList = (campus: Campus) => { name: string; settings?: LoadComponent }[];

/**
 * Builds the settings screen with each feature's section. `features.ts` imports this file, so it passes its list in to
 * avoid a circle of imports.
 */
export function settingsWith(featuresOf: FeatureList): ComponentType<FeatureProps> {
  return ({ campus }) => (
    <SettingsScreen campus={campus}>
      {featuresOf(campus).map(({ name, settings: load }) => load && <Lazy key={name} load={load} campus={campus} />)}
    </SettingsScreen>
  );
}
