interface ImportMeta {
  env: { VITE_API_ORIGIN?: string };
}
