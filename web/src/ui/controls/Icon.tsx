import type { JSX } from 'preact';

const RING = 'M3 12a9 9 0 1 0 18 0 9 9 0 1 0-18 0';

const PATHS = {
  home: 'M4 10.5 12 4l8 6.5V20h-5.5v-6h-5v6H4z',
  news: 'M6 4h12a2 2 0 0 1 2 2v12a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2M8 8.5h8M8 12h8M8 15.5h4',
  cap: 'M12 4 2 9l10 5 10-5zM6 11.5V16c0 1.5 3 3 6 3s6-1.5 6-3v-4.5M22 9v6',
  calendar: 'M6 5h12a2 2 0 0 1 2 2v11a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2M4 10h16M8 3v4M16 3v4',
  sliders: 'M4 7h8M18 7h2M4 17h2M12 17h8M12 7a3 3 0 1 0 6 0 3 3 0 1 0-6 0M6 17a3 3 0 1 0 6 0 3 3 0 1 0-6 0',
  refresh: 'M19.5 14.5a8 8 0 1 1-1-7.2L20 9M20 4v5h-5',
  back: 'M19 12H5M11 6l-6 6 6 6',
  previous: 'm14.5 6-6 6 6 6',
  next: 'm9.5 6 6 6-6 6',
  close: 'M6 6l12 12M18 6 6 18',
  check: 'm5 12.5 4.5 4.5L19 7.5',
  search: 'M4 10.5a6.5 6.5 0 1 0 13 0 6.5 6.5 0 1 0-13 0M15.5 15.5 20 20',
  alert: `${RING}M12 7.5v5.5M12 16.4v.1`,
  info: `${RING}M12 11v5.5M12 7.5v.1`,
  clock: `${RING}M12 7v5l3 2`,
  offline: 'M17 18H7a4.5 4.5 0 0 1-.5-9M10 6.3A6 6 0 0 1 18 11a3.5 3.5 0 0 1 2.6 5.2M3 3l18 18',
  lock: 'M7 10h10a2 2 0 0 1 2 2v6a2 2 0 0 1-2 2H7a2 2 0 0 1-2-2v-6a2 2 0 0 1 2-2M8 10V7.5a4 4 0 0 1 8 0V10M12 14v2',
  eye: 'M2 12c5-9 15-9 20 0-5 9-15 9-20 0M9.5 12a2.5 2.5 0 1 0 5 0 2.5 2.5 0 1 0-5 0',
  pin: 'M12 21c-4.5-4-7-7.5-7-11a7 7 0 0 1 14 0c0 3.5-2.5 7-7 11M10 10a2 2 0 1 0 4 0 2 2 0 1 0-4 0',
  person: 'M8.5 8a3.5 3.5 0 1 0 7 0 3.5 3.5 0 1 0-7 0M5 20c0-7 14-7 14 0',
  external: 'M14 4h6v6M20 4l-9 9M18 14v4a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2V8a2 2 0 0 1 2-2h4',
  download: 'M12 4v11M7.5 11l4.5 4.5 4.5-4.5M5 20h14',
  add: 'M12 5v14M5 12h14',
  more: 'M6 12h.1M12 12h.1M18 12h.1',
  bell: 'M6 16v-5a6 6 0 0 1 12 0v5l1.5 2h-15zM10 21h4',
  meal: 'M7 3v18M4 3v5a3 3 0 0 0 6 0V3M19 21V3c-3 1.5-4.5 5-4.5 11H19',
  edit: 'm4 20 1-4L16.5 4.5l3 3L8 19zM14.5 6.5l3 3',
  bin: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5',
};

/** A name from the list above, which the start page loads, or a path from later-icons.ts. */
export type IconName = keyof typeof PATHS | `${'M' | 'm'}${number}${string}`;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name as keyof typeof PATHS] ?? name} />
    </svg>
  );
}

interface IconButtonProps {
  icon: IconName;
  label: string;
  pressed?: boolean;
  onClick: () => unknown;
}

export function IconButton({ icon, label, pressed, onClick }: IconButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class="icon-button"
      aria-label={label}
      title={label}
      aria-pressed={pressed}
      onClick={() => onClick()}
    >
      <Icon name={icon} />
    </button>
  );
}
