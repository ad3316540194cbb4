export const LIMITS = {
  activities: 5_000,
  arcs: 200_000,
  resources: 64,
  duration: 1_000_000,
  capacity: 1_000_000,
  fileBytes: 20 * 1024 * 1024,
  archiveBytes: 500 * 1024 * 1024,
} as const;
