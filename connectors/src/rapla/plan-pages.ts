// Rapla, the open-source room planner in which most DHBW sites keep their timetables.
import type { PlanPageSystem } from '../plans/address-system.ts';
import { exportAddress } from './addresses.ts';
import { fetchPages } from './fetch.ts';
import { readRaplaPage } from './page.ts';

export const planPages: PlanPageSystem = {
  exportOf: exportAddress,
  fetch: fetchPages,
  read: readRaplaPage,
  markupWords: 'week month table header block person resource tooltip',
};
