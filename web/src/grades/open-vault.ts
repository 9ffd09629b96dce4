import type { Account } from '../vault/records.ts';
import type { Session, SessionState } from '../vault/session.ts';

/** What each screen behind the gate gets. */
export interface OpenVault {
  session: Session;
  state: SessionState & { phase: 'open' };
  account: Account;
}
