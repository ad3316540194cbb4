import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { readProject } from '../formats/read';
import { instancePath, instancePaths } from './instances';

export const readProjectAt = (path) => readProject(readFileSync(path), basename(path));

export const readSet = (set) => Promise.all(instancePaths(set).map(readProjectAt));

/** The published figures of each instance, by project name. A figure that is not published is undefined. */
export function readBounds() {
  const [header, ...rows] = readFileSync(instancePath('bounds.csv'), 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const figures = (row) => Object.fromEntries(header.map((key, place) => [key, row[place] ? +row[place] : undefined]));
  return new Map(rows.map((row) => [row[0].replace(/\.\w+$/, ''), figures(row)]));
}
