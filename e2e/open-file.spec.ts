import { expect, hasInstances, instancePath, test } from './app';

const SMALL = '4 1\n1\n0 0 2 2 3\n2 1 1 4\n3 1 1 4\n0 0 0\n';

test('a j120 file keeps the scheme and rule, and both schemes step through it', async ({ app, page }) => {
  test.skip(!hasInstances('j120'), 'needs the benchmark sets');
  await app.radio('Parallel').check();
  await app.rule.selectOption('LST');
  await app.open(instancePath('j120/j1201_1.sm'));
  await expect(page.getByRole('img', { name: 'Network of j1201_1' })).toBeVisible();
  await expect(app.radio('Parallel')).toBeChecked();
  await expect(app.rule).toHaveValue('LST');
  await app.press('Last step');
  await expect(app.explanation).toContainText(/makespan 1\d\d/);
  await app.radio('Serial').check();
  await app.rule.selectOption('LFT');
  await expect(app.explanation).toContainText('makespan 123');
  await app.stepSize.selectOption('Whole stages');
  await app.press('Previous step', 2);
  await expect(page.getByText('Stage 119 of 120')).toBeVisible();
  await expect(page.getByRole('img', { name: /^Network/ }).locator('[data-state=chosen]')).toBeInViewport();
  const currentStage = page.getByRole('table', { name: 'Stages' }).locator('[aria-current=true] td').first();
  await expect(currentStage).toHaveText('119');
  await expect(currentStage).toBeInViewport();
  await app.press('First step');
  await app.press('Next step');
  await expect(currentStage).toHaveText('1');
  await expect(currentStage).toBeInViewport();
});

test('a bad file is explained and leaves the project as it was', async ({ app, page }) => {
  await app.press('Next step', 2);
  await app.openText('broken.rcp', SMALL.replace('3 1 1 4', '3 x 1 4'));
  await expect(page.getByRole('alert')).toContainText(/broken\.rcp.*line 5/);
  await expect(page.getByText('Stage 2 of 6')).toBeVisible();
});

test('a dropped file opens', async ({ app, page }) => {
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'dropped.rcp'));
    return transfer;
  }, SMALL);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(page.getByText('Stage 0 of 2')).toBeVisible();
  await app.press('Last step');
  await expect(app.explanation).toContainText('makespan 5');
});
