// Tells scenes from projects, without loading the code that reads them.

export const SCENES_FORMAT = 'makespan-lab-scenes';
export const SCENES_ENDING = '.scenes.json';
export const SCENES_LINK_START = '#v1/scenes/';

export const isScenesFile = async (file: File) =>
  file.name.endsWith(SCENES_ENDING) || (await file.slice(0, 100).text()).includes(`"${SCENES_FORMAT}"`);
