import { LESSON_IDS } from '../app/views/learn/lessons/contents';
import { expect } from './app';
import { projectFile } from './projects';

const METHODS = [
  'multi-rule',
  'convex',
  'fb',
  'rbrs',
  'adaptive:schirmer',
  'lcba',
  'sa',
  'ts',
  'ga',
  'disjunctive-arcs',
  'blocks',
  'exact',
  'clause-learning',
  'branch-and-bound',
  'best',
];

const settled = (page) => expect(page.getByText(/^(Loading|Laying out the network)…$/)).toHaveCount(0);

async function peek(page, opener, name, look) {
  await opener.click();
  await expect(page.getByRole('dialog').last()).toBeVisible();
  await settled(page);
  await look(name);
  await page.keyboard.press('Escape');
}

/** Each entry walks through a part of the app, and calls `look` with a name for every screen. */
export const TOUR = {
  async 'Step and its dialogs'(page, app, look) {
    await app.press('Next step', 3);
    await settled(page);
    await look('serial');
    await app.radio('Parallel').check();
    await expect(page.locator('[data-marker=clock]')).toBeAttached();
    await look('parallel');
    for (const name of ['Show the network as a table', 'Show the schedule as a table', 'Export', 'Share'])
      await peek(page, app.button(name), name, look);
    await app.openText('two.json', projectFile('Two'));
    await expect(page.getByText('Stage 0 of 2')).toBeVisible();
    await peek(page, app.projects, 'Projects', look);
    for (const name of ['Examples…', 'Generate…']) {
      await app.projects.click();
      await peek(page, app.button(name), name, look);
    }
    await app.rule.selectOption('write');
    await expect(page.getByRole('dialog')).toBeVisible();
    await look('own rule');
    await page.keyboard.press('Escape');
    await app.openText(
      'crew.csv',
      'WBS,Name,Duration,Fitters,Tools,Cost\n1,Shell,,,,\n1.1,Dig,1,2,,5\n1.2,Pour,2,1,,5\nTotal,,3',
    );
    await expect(page.getByRole('img', { name: 'Network of crew' })).toBeVisible();
    await look('import');
    await page.keyboard.press('Escape');
    await app.press('Present');
    await settled(page);
    await look('present');
  },

  async 'Edit and Compare'(page, app, look) {
    await app.view('Edit').click();
    await expect(page.getByRole('img', { name: /^Gantt chart/ })).toBeVisible();
    await look('edit');
    await app.view('Compare').click();
    await expect(app.explanation).toContainText('makespan');
    for (const tab of await page.getByRole('radiogroup', { name: 'More on these runs' }).getByRole('radio').all()) {
      await tab.check();
      await settled(page);
      await look(`compare ${await tab.locator('..').textContent()}`);
    }
  },

  async Search(page, app, look) {
    await app.view('Search').click();
    for (const method of METHODS) {
      await page.getByRole('combobox', { name: 'Method', exact: true }).selectOption(method);
      await app.press('Last step');
      await expect(page.getByText(/^Finished/).first()).toBeVisible();
      await settled(page);
      await look(method);
    }
  },

  async Risk(page, app, look) {
    await app.view('Risk').click();
    await app.press('Roll ten');
    for (const tab of ['Rolls', 'Four answers', 'Deadline', 'Activities', 'Policies', 'Critical chain']) {
      const menu = page.getByRole('combobox', { name: 'Picture' });
      await ((await menu.isVisible()) ? menu.selectOption({ label: tab }) : app.radio(tab).check());
      await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
      await look(tab);
    }
  },

  async Study(page, app, look) {
    await app.view('Study').click();
    await page.getByLabel('Replications').fill('1');
    await page.getByLabel('Budgets').fill('20');
    await look('setup');
    await app.press('Start the study');
    await expect(page.getByRole('status', { name: 'State of the study' })).toHaveText('Finished', { timeout: 40_000 });
    for (const part of ['Convergence', 'Pair by pair', 'Breakdown']) {
      // A phone has a menu in place of the radio buttons.
      const menu = page.getByRole('combobox', { name: 'Analysis shown' });
      await ((await menu.isVisible()) ? menu.selectOption({ label: part }) : app.radio(part).check());
      await look(part);
    }
    const cell = page.getByRole('table', { name: 'Results', exact: true }).locator('tbody td button').first();
    await peek(page, cell, 'instances', look);
  },

  async Learn(page, app, look) {
    await app.view('Learn').click();
    const buttonsOf = (name) => page.getByRole('navigation', { name, exact: true }).getByRole('button');
    await expect(buttonsOf('Lessons')).toHaveCount(LESSON_IDS.length);
    for (const button of [
      ...(await buttonsOf('Lessons').all()),
      ...(await buttonsOf('Ways to learn').all()).slice(1),
    ]) {
      await button.click();
      await settled(page);
      await look((await button.textContent()).trim());
    }
  },
};
