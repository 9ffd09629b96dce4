// The contract between app and relay. The app imports only its types.
import { z } from 'zod';
import { MAX_TOPICS, TOPIC_LENGTH } from '../grades/exam-topics.ts';

const Hours = z.literal([1, 2, 4, 12, 24, 168]);
export type Hours = z.infer<typeof Hours>;

const HourOfDay = z.int().min(0).max(23);

/** An interval of null means "manual". Quiet hours are on the device's clock. */
export const Schedule = z.object({
  grades: Hours.nullable(),
  timetable: Hours.nullable(),
  /** The student agrees that the relay chooses the times, in turn with the cohort, in place of both intervals. */
  turns: z.boolean().optional(),
  quiet: z.object({ from: HourOfDay, to: HourOfDay, zone: z.string().max(64) }).nullable(),
});
export type Schedule = z.infer<typeof Schedule>;

/** A secret that the device makes up. Whoever holds it owns the subscription. */
export const DeviceToken = z.string().regex(/^[\w-]{32,128}$/);

const TopicList = z.array(z.string().regex(new RegExp(`^[\\w-]{${TOPIC_LENGTH}}$`))).max(MAX_TOPICS);

export const Subscription = z.object({
  endpoint: z.string().max(2048),
  keys: z.object({ p256dh: z.string().max(128), auth: z.string().max(64) }),
  schedule: Schedule,
  /** Whether the cohort signal is on. While it is off, the relay stores no topic. Left out, an empty `topics` means off. */
  signal: z.boolean().optional(),
  /** Left out, the device keeps the topics it has. */
  topics: TopicList.optional(),
});
export type Subscription = z.infer<typeof Subscription>;

/** The topics that the relay holds for a device, and the HMAC key from which a sealed phone makes its own. */
export const HeldTopics = z.object({ key: z.string(), topics: z.array(z.string()) });
export type HeldTopics = z.infer<typeof HeldTopics>;

/** What a sealed phone says after a check: what it awaits now, and which of its held topics have their result. */
export const TopicReport = z.object({ awaited: TopicList, graded: TopicList });

/** Why a device is woken. A push message holds nothing else. */
export type WakeReason = 'grades' | 'timetable' | 'turn' | 'signal' | 'test';

/** The push service's answer to a push. `status` and `reason` come from the service. */
export const PushReport = z.object({
  outcome: z.enum(['sent', 'gone', 'refused', 'throttled', 'failed']),
  status: z.int().optional(),
  reason: z.string().optional(),
});
export type PushReport = z.infer<typeof PushReport>;
