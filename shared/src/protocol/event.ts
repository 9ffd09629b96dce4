import { z } from 'zod';
import { text } from './basics.ts';

export const TimetableEvent = z.object({
  id: z.string(),
  title: z.string(),
  /** Campus time with its offset, so the first 16 characters are what the campus clock shows. */
  start: z.string(),
  end: z.string(),
  /** From 00:00 to 00:00 of the day after its last. A plan that the first release stored does not say. */
  allDay: z.boolean().optional(),
  /** A zone that the calendar names and nobody knows. The times are as the calendar writes them. */
  unknownZone: z.string().optional(),
  room: text,
  lecturers: z.array(z.string()),
  type: text,
  group: text,
  cancelled: z.boolean(),
  /** The campus has changed it in a way that cannot be told. `note` has its words, if any, and the room is not known. */
  unclear: z.literal(true).optional(),
  /** Why it is cancelled, or what is different on this date. */
  note: text,
  remark: text,
  rhythm: text,
  roomId: text,
  /** Its page in LSF. */
  url: text,
  courseKey: z.string(),
  groupKey: z.string(),
  /** The LSF semester that lists it, such as `2027S`, whatever its date. */
  semester: z.string().optional(),
  /** It belongs to a course that was added from another plan. */
  extra: z.literal(true).optional(),
});
export type TimetableEvent = z.infer<typeof TimetableEvent>;
