import type { VaultState, VaultView } from '../data/vault-view.ts';
import type { Account } from '../vault/records.ts';

/** The props of every grades screen that needs a signed-in student and an unlocked vault. */
export interface OpenVault {
  view: VaultView;
  state: VaultState & { phase: 'open' };
  account: Account;
}
