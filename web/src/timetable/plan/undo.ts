import { type Signal, signal } from '@preact/signals';

export interface Undoable {
  /** Names no course or appointment, so that it gives nothing away when the lock closes. */
  message: string;
  undo: () => Promise<unknown>;
}

/** The latest step that can be taken back. */
export const undoable: Signal<Undoable | undefined> = signal();
