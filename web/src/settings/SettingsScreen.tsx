import { VERSION } from '@hftl/shared/version';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { eraseAndRestart } from '../data/sign-out.ts';
import { appName, campusList, changeSetting, settings } from '../data/state.ts';
import { vaultViewOf } from '../data/vault-views.ts';
import { backupText } from '../i18n/de/backup.ts';
import { commonText } from '../i18n/de/common.ts';
import { privacyText } from '../i18n/de/privacy.ts';
import { settingsText } from '../i18n/de/settings.ts';
import { languageOf } from '../i18n/language.ts';
import { SwitchRow } from '../ui/controls/ControlRows.tsx';
import { ListRow, Section } from '../ui/controls/ListRow.tsx';
import { Segmented } from '../ui/controls/Segmented.tsx';
import type { FeatureProps } from '../ui/feature-props.ts';
import { useLoaded } from '../ui/hooks/use-loaded.ts';
import { Confirm } from '../ui/layout/Confirm.tsx';
import { Screen } from '../ui/layout/Screen.tsx';
import { Sheet } from '../ui/layout/Sheet.tsx';
import { CampusPicker } from '../ui/prompts/CampusPicker.tsx';
import { InstallHint } from '../ui/prompts/InstallHint.tsx';
import { CampusNotice } from '../ui/status/CampusNotice.tsx';
import { Notice } from '../ui/status/Notice.tsx';

async function switchLanguage(language: keyof typeof settingsText.languages): Promise<void> {
  await changeSetting('language', language === 'system' ? undefined : language);
  location.reload();
}

/** The English texts are downloaded on first use. Where that failed, the app has started in German. */
function EnglishMissing(): JSX.Element | null {
  // Only the start counts: just after a tap on "English", the reload is still to come.
  const [isMissing] = useState(languageOf(settings.peek()) === 'en' && commonText.locale.startsWith('de'));
  if (!isMissing) return null;
  return (
    <Notice icon="offline" message={settingsText.englishMissing}>
      <button type="button" class="button" onClick={() => location.reload()}>
        {commonText.retry}
      </button>
    </Notice>
  );
}

/** Most servers ask for no invitation, so its code loads apart. */
function Invitation(): JSX.Element | null {
  const loaded = useLoaded(() => import('../ui/prompts/Invitation.tsx'), null);
  return loaded ? <loaded.InvitationSettings /> : null;
}

/** `children` are the sections of the other features. */
export function SettingsScreen({ campus, children }: FeatureProps & { children: ComponentChildren }): JSX.Element {
  const [sheet, setSheet] = useState<'campus' | 'erase'>();
  const closeSheet = (): void => setSheet(undefined);
  const campuses = campusList.state.value.answer?.campuses ?? [];
  return (
    <Screen title={commonText.screens.settings}>
      <EnglishMissing />
      <CampusNotice dismissed />
      <InstallHint />
      {children}
      {campus.needsInvitation && <Invitation />}
      {campus.features.includes('grades') && (
        <Section title={settingsText.checkEndings.section}>
          <div class="list">
            <SwitchRow
              title={settingsText.checkEndings.title}
              detail={settingsText.checkEndings.detail}
              checked={settings.value.tellsCheckEndings ?? false}
              onChange={(checked) => changeSetting('tellsCheckEndings', checked)}
            />
          </div>
        </Section>
      )}
      <Section title={settingsText.appearance}>
        <Segmented
          label={settingsText.appearance}
          options={settingsText.themes}
          value={settings.value.theme ?? 'system'}
          onChange={(theme) => changeSetting('theme', theme === 'system' ? undefined : theme)}
        />
      </Section>
      <Section title={settingsText.language}>
        <Segmented
          label={settingsText.language}
          options={settingsText.languages}
          value={settings.value.language ?? 'system'}
          onChange={switchLanguage}
        />
      </Section>
      <Section title={settingsText.app}>
        <div class="list">
          {campuses.length > 1 ? (
            <ListRow
              icon="cap"
              title={settingsText.changeCampus}
              detail={campus.name}
              onClick={() => setSheet('campus')}
            />
          ) : (
            <ListRow icon="cap" title={campus.name} detail={campus.demo && settingsText.demoNote} />
          )}
          <ListRow
            icon="download"
            title={backupText.title}
            detail={backupText.summary}
            href="/einstellungen/sicherung"
          />
          <ListRow
            icon="bin"
            title={settingsText.erase}
            detail={settingsText.eraseSummary}
            onClick={() => setSheet('erase')}
          />
          <ListRow
            icon="news"
            title={settingsText.manual}
            detail={settingsText.manualHint}
            href={`${location.origin}/handbuch/index.html?theme=${settings.value.theme ?? 'system'}`}
          />
          <ListRow icon="lock" title={privacyText.link} href="/einstellungen/datenschutz" />
          <ListRow icon="info" title={appName()} detail={`Version ${VERSION}. ${settingsText.about}`} />
        </div>
      </Section>
      {sheet === 'campus' && (
        <Sheet title={commonText.campus.choose} onClose={closeSheet}>
          <CampusPicker campuses={campuses.filter(({ id }) => id !== campus.id)} />
        </Sheet>
      )}
      {sheet === 'erase' && (
        <Confirm
          title={settingsText.erase}
          question={settingsText.eraseQuestion}
          action={settingsText.eraseConfirm}
          onConfirm={() => eraseAndRestart(vaultViewOf(campus.id))}
          onClose={closeSheet}
        />
      )}
    </Screen>
  );
}
