// Words that calendars use in titles and in the names of time zones.
import { PhraseTable } from '@hftl/shared/phrases';

/** "noun" also fits ordinary titles ("Thema: Ausfall"), so it cancels only in brackets or before the title. */
export const CANCELLATION_MARKS = new PhraseTable('whole', [
  ['off', 'fällt aus, fällt aus heute, fällt aus leider', 'FÄLLT AUS', 'fällt aus am Montag'],
  ['off', 'fällt heute aus, fällt leider aus', 'fällt heute aus', 'fällt nicht aus'],
  ['off', 'fällt heute leider aus, fällt leider heute aus', 'fällt heute leider aus', 'fällt heute nicht aus'],
  ['off', 'entfällt, entfällt heute, entfällt leider', 'entfaellt', 'Anmeldung entfällt'],
  ['off', 'entfällt heute leider, entfällt leider heute', 'entfällt leider heute', 'entfällt heute nicht'],
  ['off', 'ausgefallen, abgesagt, storniert, cancelled, canceled', 'Abgesagt', 'nicht abgesagt'],
  ['noun', 'ausfall', 'Ausfall', 'Ausfallanalyse'],
]);

export const CAMPUS_ZONE_NAMES = new PhraseTable('anywhere', [
  ['campus', 'cet, cest, met, mez, mesz', 'MEZ', 'Metlakatla'],
  ['campus', 'mitteleurop*, central europe*, berlin', 'Mitteleuropäische Zeit', 'Central Standard Time'],
]);
