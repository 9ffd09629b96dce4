// Reads a student's plan from web pages, for a system whose export is switched off. The phone does this in the sealed
// script, which has an HTML parser already.
import type { PersonalPlan } from '@hftl/shared/protocol/own-calendar';
import type { Day } from '@hftl/shared/time/days';
import type { Page } from '../http/transport.ts';
import { readHtml } from '../pages/html.ts';
import { unexpectedPage } from '../pages/page-state.ts';
import type { PlanPageSystem } from '../plans/address-system.ts';
import { toPersonalPlan } from '../plans/page-plan.ts';

export function readPlanPages(system: PlanPageSystem | undefined, pages: Page[], today: Day): PersonalPlan {
  const sheets = pages.flatMap((source) => {
    const page = readHtml(source);
    const found = system?.read(page, today) ?? [];
    if (found.length === 0) throw unexpectedPage(page, 'a week or a month');
    return found;
  });
  return toPersonalPlan(sheets);
}
