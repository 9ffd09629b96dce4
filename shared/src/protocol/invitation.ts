// How an invited phone gets in. It trades the invitation's code for a short-lived pass, and shows only that elsewhere.
import { z } from 'zod';

export const InvitationRequest = z.object({
  /** The code, or the whole link. */
  code: z.string().max(2048),
  /** From an earlier answer. With it, other people's wrong guesses cannot hold this phone up. */
  proof: z.string().max(64).optional(),
});
export type InvitationRequest = z.infer<typeof InvitationRequest>;

/** Empty where the server asks for no invitation. */
export const Admission = z.object({ pass: z.string().optional(), proof: z.string().optional() });
export type Admission = z.infer<typeof Admission>;
