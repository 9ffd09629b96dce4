import type { Campus } from '@hftl/shared/protocol/about';
import type { ComponentType } from 'preact';

/** What the app hands to each screen. */
export interface FeatureProps {
  campus: Campus;
  /** The last part of a detail screen's address. */
  id?: string;
  /** The id of the campus that the address names. */
  source?: string;
}

export type LoadComponent = () => Promise<{ default: ComponentType<FeatureProps> }>;
