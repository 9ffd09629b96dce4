/** A part of a profile: its address, and the further origins that it may lead to. */
export interface SiteAddress {
  url: string;
  origins: string[];
}

export const originsOf = ({ url, origins }: SiteAddress): string[] =>
  [url, ...origins].map((address) => new URL(address).origin);
