import { expect, test } from './app';

test('a child is bred by keyboard, and the run’s own mating comes back', async ({ app, page }) => {
  await app.view('Search').click();
  const picture = page.getByRole('region', { name: 'Mechanism' });
  const genes = (name) => picture.getByRole('list', { name, exact: true }).locator('[data-activity]');
  await expect(genes('Child')).toHaveCount(6);
  await page.keyboard.press('PageDown');
  await expect(picture).toContainText('The run’s mating');
  const own = await genes('Mutated').allTextContents();

  await picture.getByRole('slider', { name: 'First cut' }).press('Home');
  await picture.getByRole('slider', { name: 'Second cut' }).press('End');
  await expect(picture).toContainText('This trial child fills places 2 to 5');
  for (const parent of ['mother', 'father'])
    await picture.getByRole('combobox', { name: `Member to be the ${parent}` }).selectOption('39');
  await expect(picture.locator('[aria-busy=true]')).toHaveCount(0);
  await expect(genes('Child')).toHaveText(await genes('Mother').allTextContents());
  await expect(picture).toContainText('Generation 1 ');

  await app.press('Undo my choices');
  await expect(genes('Mutated')).toHaveText(own);
});
