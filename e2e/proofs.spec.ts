import { expect, test } from './app';

test('Search steps through the solver, back as well, and offers the reason once the proof ends', async ({
  app,
  page,
}) => {
  const picture = page.locator('[data-picture]');
  await app.view('Search').click();
  await page.getByRole('combobox', { name: 'Method', exact: true }).selectOption('clause-learning');
  await expect(picture).toContainText('Can the project end by 15?');
  await expect(app.radio('Why not shorter?')).toHaveCount(0);
  await app.press('Last step');
  await expect(picture).toContainText('13 is optimal');
  await app.press('Previous step');
  await expect(picture).toContainText('Conflict.');
  await app.press('Next step');
  await app.radio('Why not shorter?').check();
  await expect(picture).toContainText('4 + 2 + 2 + 1 + 4 = 13');
  await app.press('Present');
  await expect(picture.getByRole('img', { name: 'Why no schedule is shorter than 13' })).toBeInViewport({ ratio: 1 });
});
