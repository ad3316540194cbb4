import { checkFileSize, openProject } from '@core/formats/read';

export async function readFile(file: File) {
  checkFileSize(file.size, file.name);
  return openProject(new Uint8Array(await file.arrayBuffer()), file.name);
}
