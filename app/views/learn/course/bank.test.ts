import { walkXml } from '@core/formats/plan/xml';
import { DEFAULT_BANK } from '@core/practice/course/bank-settings';
import { moodleXml } from '@core/practice/course/moodle-xml';
import { criticalPath } from '@core/project/critical-path';
import { createProject } from '@core/project/project';
import { solve } from '@core/search/solve';
import { normalProbability } from '@core/statistics';
import { expect, test } from 'vitest';
import { questionBank } from './bank';
import { passQuestion } from './cloze';

function parse(xml) {
  const questions = [];
  let category = '';
  walkXml(xml, {
    open(path, attributes) {
      if (path.length === 2 && attributes().get('type') === 'cloze') questions.push({ category });
    },
    close(path, text) {
      const place = path.slice(2).join('/');
      if (place === 'category/text') category = text;
      else if (text.trim() && place !== 'info/text') questions.at(-1)[place] = text;
    },
  });
  return questions;
}

/** The texts of each element of that name. */
function textsOf(xml, ...names) {
  const texts = [];
  walkXml(xml, { open() {}, close: (path, text) => names.includes(path.at(-1)) && texts.push(text) });
  return texts;
}

const cellsOf = (html) => html.match(/<tr>.*?<\/tr>/g).map((row) => textsOf(row, 'th', 'td'));
const keysOf = (html) => [...html.matchAll(/\{1:NUMERICAL:=(\d+):0\}/g)].map(([, key]) => Number(key));
const svgOf = (question) => Buffer.from(question['questiontext/file'], 'base64').toString();

/** The project as a student reads it from the question. */
function projectOf(html) {
  const resources = [...html.matchAll(/(R\d) has a capacity of (\d+)/g)].map(([, name, capacity]) => ({
    name,
    capacity: Number(capacity),
  }));
  const activities = cellsOf(html)
    .slice(1)
    .map(([id, duration, predecessors, ...rest]) => ({
      id,
      duration: Number(duration),
      predecessors: predecessors.split(', ').filter((text) => /^\d+$/.test(text)),
      links: [...predecessors.replaceAll('−', '-').matchAll(/(\d+) \((\w\w)(.*?)\)/g)].map(
        ([, predecessor, type, lag]) => ({ predecessor, type, lag: Number(lag) }),
      ),
      demands: rest.slice(0, resources.length).map(Number),
    }));
  return createProject({ name: 'Read back', resources, activities });
}

test.each([
  { level: 1, rule: 'LFT', count: 40 },
  { level: 2, rule: 'LST', count: 25 },
  { level: 2, rule: 'SPT', count: 25, ties: true },
  { level: 3, rule: 'LFT', count: 10 },
])(
  'the keys of $count variants a scheme, of level $level with $rule, equal solve',
  { timeout: 120_000 },
  (settings) => {
    const questions = parse(
      moodleXml(DEFAULT_BANK.title, questionBank({ ...DEFAULT_BANK, kinds: ['serial', 'parallel'], ...settings })),
    );
    expect(questions).toHaveLength(2 * settings.count);
    const [answers, difficulties] = [new Set(), new Set()];
    for (const question of questions) {
      const html = question['questiontext/text'];
      const [, scheme, rule] = /(\w+) schedule generation scheme.*?rule <strong>(\w+)/.exec(html);
      const project = projectOf(html);
      const { starts, makespan } = solve(project, `${scheme}:${rule}`);
      expect(keysOf(html)).toEqual([...starts, makespan]);
      expect(html.match(/\{/g)).toHaveLength(starts.length + 1);
      expect(html).toMatch(/Ties go to .*lower id/);
      expect(html).toContain('src="@@PLUGINFILE@@/network.svg"');
      expect(question.category).toMatch(new RegExp(`^top/Project scheduling/${scheme} scheme, ${rule}`, 'i'));
      expect(question['generalfeedback/text']).toContain(`makespan ${makespan}<`);
      const captions = project.activities.map(({ duration, demands }) => `${duration} / ${demands.join(', ')}`);
      expect(textsOf(svgOf(question), 'text').filter((text) => /^\d+ \//.test(text))).toEqual(captions);

      const finish = (i) => starts[i] + project.activities[i].duration;
      const delayed = project.activities.filter(
        ({ predecessors }, j) => starts[j] > Math.max(0, ...predecessors.map(finish)),
      );
      answers.add(`${scheme} ${starts}`);
      difficulties.add(`${scheme} ${starts.length} ${delayed.length}`);
    }
    expect(answers.size).toBe(questions.length);
    expect(difficulties.size).toBe(2);
  },
);

test.each(['critical-path', 'lags'])('the keys of the kind %s are its times and floats', (kind) => {
  const questions = parse(moodleXml('', questionBank({ ...DEFAULT_BANK, kinds: [kind], level: 3, count: 10 })));
  expect(questions).toHaveLength(10);
  for (const { 'questiontext/text': html } of questions) {
    const project = projectOf(html);
    expect(project.activities.some(({ links }) => links)).toBe(kind === 'lags');
    const { earliestStart, latestStart, slack, freeFloat, length } = criticalPath(project);
    const times = [...earliestStart].flatMap((start, j) => [start, latestStart[j], slack[j], freeFloat[j]]);
    expect(keysOf(html)).toEqual([...times, length]);
  }
});

test.each([false, true])('the keys of a backward pass equal solve, with ties: %s', { timeout: 60_000 }, (ties) => {
  const [{ questions }] = questionBank({ ...DEFAULT_BANK, kinds: ['backward'], count: 5, ties });
  expect(questions).toHaveLength(5);
  for (const { text } of questions) {
    const { starts, makespan } = solve(projectOf(text), 'backward:serial:LFT,LOW-ID');
    expect(text).toContain('backward serial schedule generation scheme');
    expect(keysOf(text)).toEqual([...starts, makespan]);
  }
});

test('a seed gives the same questions, and a larger count adds to them', () => {
  const texts = (seed, count) =>
    questionBank({ ...DEFAULT_BANK, level: 1, seed, count })[0].questions.map(({ text }) => text);
  expect(texts(7, 3).slice(0, 2)).toEqual(texts(7, 2));
  expect(texts(8, 2)).not.toEqual(texts(7, 2));
});

test('the signs of cloze, HTML and XML stay text', () => {
  const ids = ['{1:SA:=a~b#c}', '<b>&amp;]]> é {#1}'];
  const project = createProject({
    name: 'Signs',
    resources: [{ name: '{2:NM:=3}', capacity: 1 }],
    activities: ids.map((id) => ({ id, duration: 2, demands: [1], predecessors: [] })),
  });
  const content = passQuestion(project, { scheme: 'serial', rule: 'LFT' });
  const xml = moodleXml('/a/b <i> & {~#}', [{ name: 'c', description: '', questions: [{ name: 'q', ...content }] }]);
  const [question] = parse(xml);
  const html = question['questiontext/text'];
  expect(html.match(/\{.*?\}/g)).toEqual([0, 2, 4].map((key) => `{1:NUMERICAL:=${key}:0}`));
  expect(cellsOf(html).map(([id]) => id)).toEqual(['Activity', ...ids]);
  expect(textsOf(`<div>${question['generalfeedback/text']}</div>`, 'span')).toEqual(expect.arrayContaining(ids));
  expect(textsOf(svgOf(question), 'text')).toEqual(expect.arrayContaining(ids));
  expect(question.category).toBe('top/ //a//b &lt;i&gt; &amp; {~#}/c');
});

test('a rule that cannot be worked by hand, or not in the scheme, is refused', () => {
  expect(() => questionBank({ ...DEFAULT_BANK, rule: 'RAND' })).toThrow('cannot be worked by hand');
  expect(() => questionBank({ ...DEFAULT_BANK, rule: 'WCS' })).toThrow('parallel');
});

test('the keys of a PERT question follow from its table and its deadline', () => {
  for (const { text } of questionBank({ ...DEFAULT_BANK, kinds: ['pert'], level: 3, count: 3 })[0].questions) {
    const ends = new Map();
    const expected = cellsOf(text)
      .slice(1)
      .flatMap(([id, before, a, m, b]) => {
        const terms = [(Number(a) + 4 * m + Number(b)) / 6, ((b - a) / 6) ** 2];
        const [longest] = before
          .split(', ')
          .map((other) => ends.get(other) ?? [0, 0])
          .sort((x, y) => y[0] - x[0]);
        ends.set(id, [longest[0] + terms[0], longest[1] + terms[1]]);
        return terms;
      });
    const [[mean, variance]] = [...ends.values()].sort((x, y) => y[0] - x[0]);
    const z = (text.match(/deadline (\d+)/)[1] - mean) / Math.sqrt(variance);
    expected.push(mean, variance, Math.sqrt(variance), z, 100 * normalProbability(z));
    const keys = [...text.matchAll(/NUMERICAL:=([^:]+):/g)].map(([, key]) => Number(key));
    expect(keys).toEqual(expected.map((value) => expect.closeTo(value, 3)));
  }
});
