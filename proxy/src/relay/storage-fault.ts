// What can be wrong with the data folder, in words that an operator can act on.
import { AppError } from '@hftl/shared/protocol/errors';

const FAULTS = {
  full: {
    // SQLite reports a quota or a limit on file sizes only as a failed write.
    codes: /^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL|SQLITE_IOERR_(WRITE|SHMOPEN|SHMSIZE))$/,
    state: 'is full, or its disk takes no more writes',
    advice: 'Make room; what is stored stays.',
  },
  'read-only': {
    codes: /^(EROFS|EACCES|EPERM|SQLITE_(READONLY|CANTOPEN|PERM).*)$/,
    state: "is read-only for the server's user",
    advice: 'Let that user own and write it and its files; what is stored stays.',
  },
  damaged: {
    codes: /^SQLITE_(CORRUPT.*|NOTADB|IOERR_(SHORT_)?READ)$/,
    state: 'holds a damaged relay.db',
    advice: 'Restore a backup. Or move relay.db* away, and each phone subscribes again when its app is next opened.',
  },
};
type FaultKind = keyof typeof FAULTS;

/** Its message goes to phones too, so only `describe` names the folder. */
export class StorageFault extends AppError {
  readonly kind: FaultKind;

  constructor(kind: FaultKind) {
    super('relay-unavailable', `The relay's storage ${FAULTS[kind].state}.`);
    this.kind = kind;
  }

  describe(folder: string): string {
    return `The data folder ${folder} ${FAULTS[this.kind].state}. ${FAULTS[this.kind].advice}`;
  }
}

/** Undefined for a failure that has another cause. */
export function asStorageFault(failure: unknown): StorageFault | undefined {
  if (failure instanceof StorageFault) return failure;
  const { code = '' } = failure as NodeJS.ErrnoException;
  const kind = (Object.keys(FAULTS) as FaultKind[]).find((one) => FAULTS[one].codes.test(code));
  return kind && new StorageFault(kind);
}

/** Only the code is passed on, because a database's message can quote an endpoint. */
export function asRelayFailure(failure: NodeJS.ErrnoException): AppError {
  if (failure instanceof AppError) return failure;
  return new AppError('relay-unavailable', `The relay's database failed (${failure.code ?? failure.name}).`);
}
