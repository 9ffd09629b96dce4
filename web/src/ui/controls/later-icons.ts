// Icons that the start page never shows. They load with the screens that import them.
export const CHART_ICON = 'M5 20v-7M12 20V4M19 20V9';
export const CHECKLIST_ICON = 'm3 7 2 2 4-4M3 17l2 2 4-4M13 7h8M13 17h8';
export const COPY_ICON = 'M9 9h11v11H9zM5 15H4V4h11v1';
export const IMAGE_ICON = 'M6 4h12a2 2 0 0 1 2 2v12a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2M4 16l5-5 8 9M15 9v.1';
export const LEAVE_ICON = 'M10 4H6a2 2 0 0 0-2 2v12a2 2 0 0 0 2 2h4M10 12h10M16 8l4 4-4 4';
export const PRINT_ICON = 'M7 9V4h10v5M7 17H4V9h16v8h-3M7 14h10v6H7z';
export const STAR_ICON = 'm12 3.5 2.6 5.5 5.9.8-4.3 4.2 1 6-5.2-2.9L6.8 20l1-6-4.3-4.2 5.9-.8z';
export const VIDEO_ICON = 'M5 6h8a2 2 0 0 1 2 2v8a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V8a2 2 0 0 1 2-2M15 10.5l6-3v9l-6-3';
