import { expect, test } from './app';

const CRASHES = {
  throws: () =>
    void setTimeout(() => {
      throw new Error('crash');
    }),
  'dies without a word': () => void setTimeout(() => self.close()),
};

for (const [how, crash] of Object.entries(CRASHES)) {
  test(`a worker that ${how} is replaced, and the user is told`, async ({ app, page }) => {
    await expect(page.getByRole('img', { name: /^Network/ })).toBeVisible();
    for (const worker of page.workers()) await worker.evaluate(crash);
    await expect(page.getByRole('alert')).toContainText('crashed and was replaced');
    await app.radio('Parallel').check();
    await app.press('Last step');
    await expect(app.explanation).toContainText('makespan 13');
    app.errors.splice(0, Infinity, ...app.errors.filter((text) => !text.includes('crash')));
  });
}
