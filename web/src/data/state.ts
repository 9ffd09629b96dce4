// The state that all features share: the settings, the campus and the clock.

import { takeWordsFrom } from '@hftl/shared/campus-words';
import type { Campus, CampusList, Closure, Part } from '@hftl/shared/protocol/about';
import { computed, effect, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { probeNetwork } from '../api/client.ts';
import { commonText } from '../i18n/de/common.ts';
import { onChange } from '../storage/changes.ts';
import { readSettings, type Settings, writeSetting } from '../storage/settings.ts';
import { campusListSource } from '../sync/answer-source.ts';
import { type Resource, resourceOf } from './resource.ts';

export const settings: Signal<Settings> = signal({});
export const campusList: Resource<CampusList> = resourceOf(campusListSource());

/** Undefined until one is chosen. Where only one campus is served, nobody is asked. */
export const currentCampus: ReadonlySignal<Campus | undefined> = computed(() => {
  const campuses = campusList.state.value.answer?.campuses ?? [];
  return campuses.length === 1 ? campuses[0] : campuses.find(({ id }) => id === settings.value.campus);
});

/** Undefined while this part of the student's campus is open. */
export const closureOf = (part: Part): Closure | undefined => currentCampus.value?.closed?.[part];

export const appName = (): string => currentCampus.value?.appName ?? commonText.appName;

/** Puts a dot on the grades tab. False while the vault is locked, because even the dot would give something away. */
export const hasUnseenResult: Signal<boolean> = signal(false);

/** Ticks twice a minute, for ages and "today". */
export const now: Signal<number> = signal(Date.now());

/** Rises each time the student returns after a long absence. Screens then jump back to today. */
export const longAbsences: Signal<number> = signal(0);
const LONG_ABSENCE_MS = 30 * 60_000;

let areSettingsRead = false;
let settingChanges = 0;

export async function changeSetting<Key extends keyof Settings>(key: Key, value: Settings[Key]): Promise<void> {
  settings.value = { ...settings.value, [key]: value };
  settingChanges += 1;
  try {
    // A value that was built without the stored one, such as a list of hidden courses, must not replace it.
    if (!areSettingsRead && (await readSettings())[key] !== undefined) await loadSettings();
    else await writeSetting(key, value);
  } catch {
    // Without storage the choice still holds until the app is closed; the screens report that storage fails.
  }
}

async function loadSettings(): Promise<void> {
  const changesBefore = settingChanges;
  const stored = await readSettings().catch(() => undefined);
  // A change that was made meanwhile is not in this copy. Its write starts the next load.
  if (!stored || settingChanges !== changesBefore) return;
  areSettingsRead = true;
  settings.value = stored;
}

export async function restoreState(): Promise<void> {
  takeWordsFrom(() => currentCampus.value?.words);
  let seenAt = Date.now();
  const tick = (): void => {
    now.value = Date.now();
    if (document.hidden) return;
    if (now.value - seenAt > LONG_ABSENCE_MS) longAbsences.value += 1;
    seenAt = now.value;
  };
  setInterval(tick, 30_000);
  setInterval(() => document.hidden || probeNetwork(), 10_000);
  document.addEventListener('visibilitychange', tick);
  onChange('settings', loadSettings);
  await Promise.all([loadSettings(), campusList.restored]);
  // Checks read the campus from the settings, so store it even if there is only one and the student was never asked.
  effect(() => {
    const id = currentCampus.value?.id;
    if (id && id !== settings.peek().campus) void changeSetting('campus', id);
  });
}
