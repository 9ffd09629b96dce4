// The worker has the texts of notifications in both languages, because it cannot load a script later.
import { type NoticeText, noticeText } from '../i18n/de/notices.ts';
import { notices as englishNotices } from '../i18n/en/notices.ts';
import { languageOf } from '../i18n/language.ts';
import type { Settings } from '../storage/settings.ts';

export const textFor = (settings: Settings): NoticeText =>
  languageOf(settings) === 'en' ? englishNotices : noticeText;
