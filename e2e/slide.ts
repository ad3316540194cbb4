import { expect } from './app';

/** The screens that Present must fit. */
export const PROJECTORS = [
  { width: 1024, height: 768 },
  { width: 1280, height: 720 },
  { width: 1920, height: 1080 },
];

/** Runs in the page. Lists the text that is under 2.2% of the screen's height or cut off, and all that scrolls. */
export function slideFaults() {
  const faults = new Set();
  const { innerWidth: width, innerHeight: height } = window;
  const isShown = (element) =>
    element.checkVisibility({ visibilityProperty: true, opacityProperty: true }) &&
    !element.closest('.sr-only, option, title, desc') &&
    getComputedStyle(element).clipPath !== 'inset(50%)';
  const context = document.createElement('canvas').getContext('2d');

  /** The boxes that clip what is in `element`. */
  const known = new Map([[null, [{ left: 0, top: 0, right: width, bottom: height }]]]);
  function framesOf(element) {
    if (!known.has(element)) {
      const { overflow, contain, position } = getComputedStyle(element);
      const outer = framesOf(position === 'fixed' ? null : element.parentElement);
      const clips = overflow !== 'visible' || /strict|paint|content/.test(contain);
      known.set(element, clips ? [...outer, element.getBoundingClientRect()] : outer);
    }
    return known.get(element);
  }

  const scales = new Map([[null, 1]]);
  function scaleOf(element) {
    if (!scales.has(element)) {
      const { a, b } = new DOMMatrix(getComputedStyle(element).transform);
      scales.set(element, Math.hypot(a, b) * scaleOf(element.parentElement));
    }
    return scales.get(element);
  }

  function checkText(element, text, boxes) {
    const style = getComputedStyle(element);
    const matrix = element.getScreenCTM?.();
    const size =
      Number.parseFloat(style.fontSize) *
      (matrix ? Math.hypot(matrix.a, matrix.b) : element.currentCSSZoom * scaleOf(element));
    if (size < 0.022 * height) faults.add(`small, ${((100 * size) / height).toFixed(2)}%: ${text}`);
    const frames = framesOf(element);
    // A line's box is taller than its letters.
    const slack = size / 4;
    const fits = (box, { left, top, right, bottom }) =>
      box.left > left - 1 && box.right < right + 1 && box.top > top - slack && box.bottom < bottom + slack;
    if (boxes.some((box) => frames.some((frame) => !fits(box, frame)))) faults.add(`clipped: ${text}`);
    if (matrix && text.endsWith('…')) faults.add(`truncated: ${text}`);
  }

  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let node = texts.nextNode(); node; node = texts.nextNode()) {
    const range = document.createRange();
    range.selectNode(node);
    const boxes = [...range.getClientRects()].filter((box) => box.width > 0);
    const text = node.textContent.trim();
    if (text && boxes.length > 0 && isShown(node.parentElement)) checkText(node.parentElement, text, boxes);
  }

  for (const field of document.querySelectorAll('select, input:is([type=text], [type=number], :not([type]))')) {
    const text = field.matches('select') ? field.selectedOptions[0]?.label : field.value;
    if (!text || !isShown(field)) continue;
    checkText(field, text, [field.getBoundingClientRect()]);
    const { fontWeight, fontSize, fontFamily, paddingLeft, paddingRight } = getComputedStyle(field);
    // Measured at the size on screen, because letter widths are rounded differently at each size.
    const zoom = field.currentCSSZoom;
    context.font = `${fontWeight} ${Number.parseFloat(fontSize) * zoom}px ${fontFamily}`;
    const room = field.clientWidth - Number.parseFloat(paddingLeft) - Number.parseFloat(paddingRight);
    if (context.measureText(text).width / zoom > room + 2) faults.add(`truncated: ${text}`);
  }

  for (const element of document.querySelectorAll('html, body :not(svg *)')) {
    const { overflowX, overflowY } = getComputedStyle(element);
    const scrolls = (overflow) => element.matches('html') || /auto|scroll/.test(overflow);
    const wide = scrolls(overflowX) && element.scrollWidth > element.clientWidth + 1;
    const tall = scrolls(overflowY) && element.scrollHeight > element.clientHeight + 1;
    if ((wide || tall) && isShown(element))
      faults.add(`scrolls: <${element.localName}> ${element.textContent.slice(0, 40)}`);
  }
  return [...faults];
}

/** Waits until the back row could read all of the presented page. */
export async function expectReadable(page, message?) {
  await expect(page.locator('html[data-slide]')).toBeAttached();
  await expect.poll(() => page.evaluate(slideFaults), { message, timeout: 5000 }).toEqual([]);
}
