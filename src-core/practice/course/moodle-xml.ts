import { escapeText } from '../../formats/xml-text';

export interface ClozeQuestion {
  readonly name: string;
  /** HTML with a `numberField` for each answer. It shows the picture from `PICTURE_SOURCE`. */
  readonly text: string;
  readonly svg: string;
  /** HTML, shown after the attempt. */
  readonly feedback: string;
}

export interface Category {
  readonly name: string;
  readonly description: string;
  readonly questions: readonly ClozeQuestion[];
}

const PICTURE_NAME = 'network.svg';
export const PICTURE_SOURCE = `@@PLUGINFILE@@/${PICTURE_NAME}`;

/** Text for a question's HTML. Moodle looks for fields in the raw HTML, so the signs of their syntax are escaped too. */
export const clozeText = (text: string) =>
  escapeText(text.replaceAll('\r', ' ')).replace(/[{}~#]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A field worth one mark, with one right answer. */
export const numberField = (answer: number, tolerance = 0) => `{1:NUMERICAL:=${answer}:${tolerance}}`;

const text = (content: string) => `<text>${escapeText(content)}</text>`;

const base64 = (content: string) =>
  btoa(Array.from(new TextEncoder().encode(content), (byte) => String.fromCharCode(byte)).join(''));

/** Moodle strips tags from names, and shows them as HTML. */
const asName = escapeText;

/** A single slash parts two names and a double one is a slash, so a space must keep the two apart. */
const categoryPath = (names: readonly string[]) =>
  ['top', ...names]
    .map((name) => asName(name).replaceAll('/', '//').replace(/^\//, ' /').replace(/\/$/, '/ '))
    .join('/');

const categoryXml = (title: string, { name, description }: Category) => `<question type="category">
  <category>${text(categoryPath([title, name]))}</category>
  <info format="html">${text(clozeText(description))}</info>
</question>`;

const questionXml = (question: ClozeQuestion) => `<question type="cloze">
  <name>${text(asName(question.name))}</name>
  <questiontext format="html">
    ${text(question.text)}
    <file name="${PICTURE_NAME}" path="/" encoding="base64">${base64(question.svg)}</file>
  </questiontext>
  <generalfeedback format="html">${text(question.feedback)}</generalfeedback>
</question>`;

/** A file to import as "Moodle XML format". `title` names the category that holds the others. */
export function moodleXml(title: string, categories: readonly Category[]): string {
  const entries = categories.flatMap((category) => [
    categoryXml(title, category),
    ...category.questions.map(questionXml),
  ]);
  return ['<?xml version="1.0" encoding="UTF-8"?>', '<quiz>', ...entries, '</quiz>', ''].join('\n');
}

/** The question much as Moodle shows it in a review: with its picture, the right answers and the feedback. */
export function previewHtml(question: ClozeQuestion): string {
  const answer =
    '<span style="display:inline-block;min-width:3em;padding:0 6px;border:1px solid;border-radius:4px;text-align:center;font-weight:600">$1</span>';
  const html = question.text
    .replace(PICTURE_SOURCE, `data:image/svg+xml;base64,${base64(question.svg)}`)
    .replace(/\{1:NUMERICAL:=([^:]+):[\d.]+\}/g, answer);
  return `${html}\n${question.feedback}`;
}
