// A login that was stored before sealing was on offer is sealed before its password goes out again.
import { callSealed, fetchSetup } from '../../sealed/call.ts';
import { trustIn } from '../../sealed/trust.ts';
import type { Account } from '../../vault/records.ts';
import { waysOnOffer } from './signed-in-call.ts';

/** Only a page can load the code for sealing, so the worker holds the password back until one has tried. */
export class AppNeeded extends Error {}

/** Gives the change to the account. The probe goes as far as the campus's form, and sends no password. */
export async function sealUnasked(campusId: string, account: Account): Promise<Partial<Account>> {
  if (account.sealed || account.knowsWays || !(await waysOnOffer(campusId)).includes('sealed')) return {};
  if (!('document' in globalThis)) {
    if (account.sealingFailed) return {};
    throw new AppNeeded();
  }
  try {
    const trust = trustIn(await fetchSetup(campusId));
    await callSealed(campusId, { trust }, 'probe', undefined);
    return { sealed: trust, sealingFailed: undefined };
  } catch {
    // The login goes on as before, and the page's next check tries again.
    return { sealingFailed: true };
  }
}
