// Tells a backup from a project, without loading the code that reads it.

export const BACKUP_FORMAT = 'makespan-lab-backup';
export const BACKUP_ENDING = '.backup.jsonl';

export const isBackupFile = async (file: File) =>
  file.name.endsWith(BACKUP_ENDING) || (await file.slice(0, 100).text()).includes(`"format":"${BACKUP_FORMAT}"`);
