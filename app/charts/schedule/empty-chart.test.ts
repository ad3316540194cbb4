import { inspect } from 'node:util';
import { lagExercise } from '@core/practice/exercise-kinds';
import { chapterExample } from '@core/project/chapter-example';
import { emptySchedule } from '@core/schedule/schedule';
import { expect, test } from 'vitest';
import { scheduleGeometry, timeScale } from './geometry';
import { planSchedule } from './plan';
import { scheduleMarks } from './schedule-marks';

test.each([
  ['without resources', lagExercise(3, 1)],
  ['with a resource', chapterExample],
])('a chart that has no bars yet is drawn at any height, %s', (_, project) => {
  const plan = planSchedule(project, emptySchedule(project));
  for (const hasTryLane of [false, true]) {
    for (const style of [undefined, 'rows', 'lanes']) {
      for (const height of [0, 26, 30, 60, 150, 199, 200, 400]) {
        const scene = { plan, hasTryLane, shown: () => false };
        const geometry = scheduleGeometry(scene, { width: 600, height, style });
        const marks = scheduleMarks({ scene, geometry, x: timeScale(geometry, 600, 5) });
        const drawn = inspect([marks, geometry, geometry.rowTop(0), geometry.tryTop(0)], {
          depth: null,
          maxArrayLength: null,
        });
        expect(drawn, `${style} at ${height}`).not.toMatch(/NaN|Infinity/);
      }
    }
  }
});
