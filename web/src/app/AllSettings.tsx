import type { Campus } from '@hftl/shared/protocol/about';
import type { ComponentType } from 'preact';
import { SettingsScreen } from '../settings/SettingsScreen.tsx';
import type { FeatureProps, LoadComponent } from '../ui/feature-props.ts';
import { Lazy } from './Lazy.tsx';

type FeatureList = (campus: Campus) => { name: string; settings?: LoadComponent }[];

/** The settings screen with each feature's own section in it. The list of features loads this file, so it is passed in. */
export function settingsWith(featuresOf: FeatureList): ComponentType<FeatureProps> {
  return ({ campus }) => (
    <SettingsScreen campus={campus}>
      {featuresOf(campus).map(({ name, settings: load }) => load && <Lazy key={name} load={load} campus={campus} />)}
    </SettingsScreen>
  );
}
